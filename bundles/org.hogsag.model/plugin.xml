<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The package registers its validator when it is first used. -->
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hogsag:ship" class="org.hogsag.model.ship.ShipPackage" genModel="model/hogsag.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="hogsag" class="org.hogsag.model.resource.ShipResourceFactory"/>
  </extension>
</plugin>
