<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hogsag.ui.wizards" name="Hogsag"/>
    <wizard id="org.hogsag.ui.wizards.newShip" name="Ship" category="org.hogsag.ui.wizards"
        class="org.hogsag.ui.wizards.NewShipWizard" icon="platform:/plugin/org.hogsag.ui/icons/ship.svg">
      <description>A ship file, from main dimensions or from a section table.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hogsag.ui.perspective">
      <newWizardShortcut id="org.hogsag.ui.wizards.newShip"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hogsag.ui.wizards.newShip" name="New Ship" categoryId="org.hogsag.ui.commands"
        description="Make a ship file from main dimensions or from a section table"
        defaultHandler="org.hogsag.ui.wizards.NewShipHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.hogsag.ui.menu?after=new">
      <command commandId="org.hogsag.ui.wizards.newShip" label="New Ship..." mnemonic="N"
          icon="platform:/plugin/org.hogsag.ui/icons/ship.svg"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.hogsag.ui.imports" name="Hogsag"/>
    <wizard id="org.hogsag.ui.wizards.importTable" name="Section Table" category="org.hogsag.ui.imports"
        class="org.hogsag.ui.wizards.NewShipWizard:import" icon="platform:/plugin/org.hogsag.ui/icons/plates.svg">
      <description>A ship file from a CSV or xlsx table of plates.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.hogsag.ui.exports" name="Hogsag"/>
    <wizard id="org.hogsag.ui.wizards.exportTable" name="Section Table" category="org.hogsag.ui.exports"
        class="org.hogsag.ui.wizards.ExportWizard:TABLE" icon="platform:/plugin/org.hogsag.ui/icons/plates.svg"/>
    <wizard id="org.hogsag.ui.wizards.exportDrawing" name="Section Drawing" category="org.hogsag.ui.exports"
        class="org.hogsag.ui.wizards.ExportWizard:DRAWING" icon="platform:/plugin/org.hogsag.ui/icons/export.svg"/>
    <wizard id="org.hogsag.ui.wizards.exportCurves" name="Moment-Curvature Curves" category="org.hogsag.ui.exports"
        class="org.hogsag.ui.wizards.ExportWizard:CURVES" icon="platform:/plugin/org.hogsag.ui/icons/huls.svg"/>
    <wizard id="org.hogsag.ui.wizards.exportElements" name="Smith Elements" category="org.hogsag.ui.exports"
        class="org.hogsag.ui.wizards.ExportWizard:ELEMENTS" icon="platform:/plugin/org.hogsag.ui/icons/element.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.hogsag.ui.analysis">
      <command commandId="org.hogsag.ui.wizards.newShip" label="Import as Ship..."
          icon="platform:/plugin/org.hogsag.ui/icons/ship.svg">
        <visibleWhen><reference definitionId="org.hogsag.ui.onTable"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
