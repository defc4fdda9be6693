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
</plugin>
