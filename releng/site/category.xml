<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.hogsag.feature"><category name="hogsag"/></feature>
  <category-def name="hogsag" label="Hogsag"/>
  <!-- What a bare Eclipse IDE may lack. -->
  <bundle id="org.eclipse.gef"/>
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="com.ibm.icu"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.hogsag.wrapped.fastexcel"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.commonmark.ext-heading-anchor"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.samskivert.jmustache"/>
  <bundle id="org.hogsag.wrapped.netlib.blas"/>
</site>
