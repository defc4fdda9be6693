<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hogsag</groupId>
    <artifactId>hogsag</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>hogsag-tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.prefs>${hogsag.root}/releng/compiler-tests.prefs</compiler.prefs>
    <!-- A fragment that drives the workbench sets pom.model.property.workbench in its build.properties. -->
    <workbench>false</workbench>
  </properties>

  <modules>
    <module>../examples/org.hogsag.example.host</module>
    <module>org.hogsag.analysis.tests</module>
    <module>org.hogsag.api.tests</module>
    <module>org.hogsag.buckling.tests</module>
    <module>org.hogsag.cli.tests</module>
    <module>org.hogsag.core.tests</module>
    <module>org.hogsag.fe.tests</module>
    <module>org.hogsag.idealisation.tests</module>
    <module>org.hogsag.importers.tests</module>
    <module>org.hogsag.install.probe</module>
    <module>org.hogsag.loadcases.tests</module>
    <module>org.hogsag.model.tests</module>
    <module>org.hogsag.report.tests</module>
    <module>org.hogsag.rulesets.tests</module>
    <module>org.hogsag.smith.tests</module>
    <module>org.hogsag.statics.tests</module>
    <module>org.hogsag.testing</module>
    <module>org.hogsag.ui.design.tests</module>
    <module>org.hogsag.ui.fe.tests</module>
    <module>org.hogsag.ui.forms.tests</module>
    <module>org.hogsag.ui.journey.tests</module>
    <module>org.hogsag.ui.testing</module>
    <module>org.hogsag.ui.tests</module>
    <module>org.hogsag.ui.wizards.tests</module>
    <module>install</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.hogsag.platform</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>${workbench}</useUIHarness>
          <useUIThread>${workbench}</useUIThread>
          <argLine>-ea -Xmx3g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.awt.headless=true</argLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>true</trimStackTrace>
          <systemProperties><hogsag.root>${hogsag.root}</hogsag.root></systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
