<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- This is all that Hogsag needs. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.hogsag.example.host.Pontoon" class="org.hogsag.example.host.PontoonAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
  </extension>

  <!-- The host's own view. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.hogsag.example.host.pontoons" name="Pontoons" class="org.hogsag.example.host.PontoonView"/>
  </extension>
</plugin>
