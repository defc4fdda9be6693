<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.help.toc">
    <tocProvider class="org.hogsag.ui.help.internal.ManualToc"/>
  </extension>
  <extension point="org.eclipse.help.contentProducer">
    <contentProducer producer="org.hogsag.ui.help.internal.HtmlPages"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contextProvider class="org.hogsag.ui.help.internal.TopicContexts"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.hogsag.ui.help.internal.HelpViewer$Factory"/>
  </extension>
  <!-- GTK asks for help on Shift+F1 only. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" platform="gtk" commandId="org.eclipse.ui.help.dynamicHelp" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
