<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hogsag</groupId>
    <artifactId>hogsag</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>hogsag-benchmarks</artifactId>
  <packaging>jar</packaging>
  <description>Benchmarks of the jar that users run. The build compiles them; hogsag-bench runs them.</description>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <exclusions>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution><phase>generate-sources</phase><goals><goal>copy-dependencies</goal></goals></execution>
        </executions>
      </plugin>
      <!-- By Ant, as hogsag.jar is no Maven artifact. This module comes after the product. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <mkdir dir="target/classes"/>
                <javac srcdir="src" sourcepath="../tests/org.hogsag.testing/src" destdir="target/classes" release="17"
                    encoding="UTF-8" debug="true" includeantruntime="false">
                  <compilerarg line="-Werror -Xlint:all,-processing,-path,-classfile -implicit:class"/>
                  <classpath>
                    <pathelement location="../releng/product/target/hogsag.jar"/>
                    <fileset dir="target/dependency"/>
                  </classpath>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
