<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.hogsag.ui.design.view" name="Design Tools" category="org.hogsag.ui.views" icon="icons/design.svg"
        class="org.hogsag.ui.design.DesignView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hogsag.ui.perspective">
      <view id="org.hogsag.ui.design.view" relative="org.hogsag.ui.checks" relationship="stack" visible="false"/>
      <viewShortcut id="org.hogsag.ui.design.view"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hogsag.ui.design.sensitivity" name="Sensitivity" categoryId="org.hogsag.ui.commands"
        description="Map the gain in ultimate moment for each tonne of added steel"
        defaultHandler="org.hogsag.ui.design.SensitivityHandler"/>
    <command id="org.hogsag.ui.design.optimise" name="Optimise Plating..." categoryId="org.hogsag.ui.commands"
        description="Propose the lightest plate thicknesses that pass the hull girder checks"
        defaultHandler="org.hogsag.ui.design.OptimiseHandler"/>
    <command id="org.hogsag.ui.design.gauge" name="Apply Gaugings..." categoryId="org.hogsag.ui.commands"
        description="Show the strength that gauged thicknesses leave"
        defaultHandler="org.hogsag.ui.design.GaugeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.hogsag.ui.more">
      <menu id="org.hogsag.ui.design.popup" label="Design Tools" icon="icons/design.svg">
        <visibleWhen><reference definitionId="org.hogsag.ui.onSection"/></visibleWhen>
        <command commandId="org.hogsag.ui.design.sensitivity"/>
        <command commandId="org.hogsag.ui.design.optimise"/>
        <command commandId="org.hogsag.ui.design.gauge"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.hogsag.ui.menu?after=more">
      <menu id="org.hogsag.ui.design.menu" label="Design Tools" icon="icons/design.svg">
        <command commandId="org.hogsag.ui.design.sensitivity"/>
        <command commandId="org.hogsag.ui.design.optimise"/>
        <command commandId="org.hogsag.ui.design.gauge"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
