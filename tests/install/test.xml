<?xml version="1.0" encoding="UTF-8"?>
<project name="install-test">
  <target name="is-bare">
    <fail message="The bare IDE already has what the update site should bring">
      <condition>
        <resourcecount when="greater" count="0">
          <fileset dir="${ide}/plugins" includes="org.hogsag.*,org.eclipse.gef_*,org.apache.commons.math3_*"
              excludes="org.hogsag.install.probe_*"/>
        </resourcecount>
      </condition>
    </fail>
  </target>

  <target name="runs">
    <first id="launcher"><fileset dir="${ide}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/></first>
    <java jar="${toString:launcher}" fork="true" failonerror="true" timeout="180000">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <sysproperty key="hogsag.root" value="${hogsag.root}"/>
      <arg value="-data"/>
      <arg file="target/workspace"/>
      <arg value="-consoleLog"/>
    </java>
    <exec executable="sh" failonerror="true" timeout="300000">
      <arg file="archive-test.sh"/>
      <arg file="${hogsag.root}/releng/product/target/hogsag-linux-x86_64.tar.gz"/>
      <arg file="${hogsag.root}/tests/data/reference/box.csv"/>
    </exec>
  </target>
</project>
