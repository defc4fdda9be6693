<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.hogsag.ui.editorPages">
    <page name="Particulars" class="org.hogsag.ui.forms.ParticularsPage"/>
    <page name="Holds" class="org.hogsag.ui.forms.HoldsPage"/>
    <page name="Still-Water Limits" class="org.hogsag.ui.forms.LimitsPage"/>
    <page name="Loading" class="org.hogsag.ui.forms.LoadingPage"/>
  </extension>
</plugin>
