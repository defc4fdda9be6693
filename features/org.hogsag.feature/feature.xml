<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hogsag.feature" label="Hogsag" version="1.0.0.qualifier" provider-name="Hogsag">
  <description>Hull girder strength and FE load cases by the IACS Common Structural Rules.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Hogsag is made available under the Eclipse Public License 2.0. It has no class approval.</license>
  <!-- GEF is a singleton and the host's must win, so it is required and never included. -->
  <requires>
    <import plugin="org.eclipse.gef" version="3.2.0" match="compatible"/>
    <import plugin="org.eclipse.draw2d" version="3.2.0" match="compatible"/>
  </requires>
  <plugin id="org.hogsag.analysis" version="0.0.0"/>
  <plugin id="org.hogsag.api" version="0.0.0"/>
  <plugin id="org.hogsag.balance" version="0.0.0"/>
  <plugin id="org.hogsag.buckling" version="0.0.0"/>
  <plugin id="org.hogsag.core" version="0.0.0"/>
  <plugin id="org.hogsag.fe" version="0.0.0"/>
  <plugin id="org.hogsag.fe.cuts" version="0.0.0"/>
  <plugin id="org.hogsag.fe.decks" version="0.0.0"/>
  <plugin id="org.hogsag.fe.meshers" version="0.0.0"/>
  <plugin id="org.hogsag.fe.solvers" version="0.0.0"/>
  <plugin id="org.hogsag.idealisation" version="0.0.0"/>
  <plugin id="org.hogsag.importers" version="0.0.0"/>
  <plugin id="org.hogsag.loadcases" version="0.0.0"/>
  <plugin id="org.hogsag.model" version="0.0.0"/>
  <plugin id="org.hogsag.pictures" version="0.0.0"/>
  <plugin id="org.hogsag.report" version="0.0.0"/>
  <plugin id="org.hogsag.rules" version="0.0.0"/>
  <plugin id="org.hogsag.rulesets" version="0.0.0"/>
  <plugin id="org.hogsag.smith" version="0.0.0"/>
  <plugin id="org.hogsag.templates" version="0.0.0"/>
  <plugin id="org.hogsag.statics" version="0.0.0"/>
  <plugin id="org.hogsag.ui" version="0.0.0"/>
  <plugin id="org.hogsag.ui.design" version="0.0.0"/>
  <plugin id="org.hogsag.ui.fe" version="0.0.0"/>
  <plugin id="org.hogsag.ui.forms" version="0.0.0"/>
  <plugin id="org.hogsag.ui.help" version="0.0.0"/>
  <plugin id="org.hogsag.ui.wizards" version="0.0.0"/>
</feature>
