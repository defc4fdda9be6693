<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.hogsag.ui.fe.exporters">
    <exporter class="org.hogsag.ui.fe.ListExporter"/>
  </extension>
</fragment>
