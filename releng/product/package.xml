<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the command line, start scripts and examples to the products that p2 has laid out. -->
<project name="package" xmlns:if="ant:if">
  <property name="products" location="target/products/hogsag"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="macos" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

  <!-- One unsigned jar: checking signatures would cost more than a HULS run, and bar class data sharing. -->
  <target name="jar">
    <fileset id="bundles" dir="${linux}/plugins">
      <include name="org.hogsag.*.jar"/>
      <exclude name="org.hogsag.ui*.jar"/>
      <include name="org.eclipse.emf.common_*.jar"/>
      <include name="org.eclipse.emf.ecore_*.jar"/>
      <include name="org.eclipse.emf.ecore.xmi_*.jar"/>
      <include name="org.apache.commons.*.jar"/>
      <include name="com.fasterxml.*.jar"/>
      <include name="com.google.gson_*.jar"/>
      <include name="com.samskivert.*.jar"/>
      <include name="de.siegmar.*.jar"/>
      <include name="picocli_*.jar"/>
      <include name="stax2-api_*.jar"/>
    </fileset>
    <path id="jars"><sort><fileset refid="bundles"/></sort></path>
    <java sourcefile="src/org/hogsag/releng/MergeJars.java" jvm="${java.home}/bin/java" fork="true" failonerror="true">
      <arg file="target/hogsag.jar"/>
      <arg value="org.hogsag.cli.Main"/>
      <arg pathref="jars"/>
    </java>
  </target>

  <macrodef name="complete">
    <attribute name="dir"/>
    <attribute name="script"/>
    <sequential>
      <copy file="target/hogsag.jar" todir="@{dir}/lib" overwrite="true"/>
      <copy file="scripts/@{script}" todir="@{dir}" overwrite="true"/>
      <chmod file="@{dir}/hogsag" perm="755"/>
      <copy todir="@{dir}" overwrite="true">
        <fileset dir="../.." includes="LICENSE.md,NOTICE.md,README.md,docs/**,examples/*.*"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="folders" depends="jar">
    <complete dir="${linux}" script="hogsag"/>
    <available file="${macos}" property="has.macos"/>
    <complete dir="${macos}" script="hogsag" if:set="has.macos"/>
  </target>

  <macrodef name="tarball">
    <attribute name="dir"/>
    <attribute name="name"/>
    <sequential>
      <tar destfile="target/@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{dir}" prefix="hogsag" excludes="hogsag"/>
        <tarfileset dir="@{dir}" prefix="hogsag" includes="hogsag" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="folders">
    <complete dir="${windows}" script="hogsag.cmd"/>
    <fixcrlf file="${windows}/hogsag.cmd" eol="crlf"/>
    <tarball dir="${linux}" name="hogsag-linux-x86_64"/>
    <tarball dir="${macos}" name="hogsag-macos-aarch64"/>
    <zip destfile="target/hogsag-windows-x86_64.zip" level="1">
      <zipfileset dir="${windows}" prefix="hogsag"/>
    </zip>
  </target>
</project>
