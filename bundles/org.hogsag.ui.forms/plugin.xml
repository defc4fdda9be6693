<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.hogsag.ui.editorPages">
    <page name="Particulars" shows="Ship Particulars Edition Material" class="org.hogsag.ui.forms.ParticularsPage"/>
    <page name="Holds" shows="Hold" class="org.hogsag.ui.forms.HoldsPage"/>
    <page name="Transverse" shows="TransverseStructure Reinforcement" class="org.hogsag.ui.forms.TransversePage"/>
    <page name="Still-Water Limits" shows="StillWaterLimits" class="org.hogsag.ui.forms.LimitsPage"/>
    <page name="Weights" shows="HullForm Weight Tank" class="org.hogsag.ui.forms.WeightsPage"/>
    <page name="Loading" shows="LoadingCondition" class="org.hogsag.ui.forms.LoadingPage"/>
  </extension>
</plugin>
