<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Hogsag">
      <property name="appName" value="Hogsag"/>
      <property name="aboutText" value="Hogsag 1.0.0&#10;&#10;Hull girder strength and FE load cases by the IACS Common Structural Rules.&#10;Eclipse Public License 2.0. It has no class approval."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.hogsag.ui.app.Startup"/>
  </extension>
  <!-- GTK asks for help on Shift+F1 only. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" platform="gtk" commandId="org.eclipse.ui.help.dynamicHelp" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- An activity that is never enabled hides what a ship has no use for. A host IDE keeps its menus. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.hogsag.ui.app.programming" name="Programming Tools"/>
    <activityPatternBinding activityId="org.hogsag.ui.app.programming" pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hogsag.ui.perspective">
      <!-- Eclipse spells it so. -->
      <hiddenMenuItem id="converstLineDelimitersTo"/>
    </perspectiveExtension>
  </extension>
</plugin>
