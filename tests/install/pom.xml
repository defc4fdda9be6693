<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hogsag</groupId>
    <artifactId>hogsag</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>hogsag-install-test</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>Installs the update site into a bare IDE with p2 and runs HULS there; runs the Linux archive.</description>

  <properties>
    <ide>${project.build.directory}/products/bare-ide/linux/gtk/x86_64</ide>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution><id>bare</id><goals><goal>materialize-products</goal></goals></execution>
          <execution>
            <id>install</id>
            <phase>integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <destination>${ide}</destination>
              <profile>DefaultProfile</profile>
              <repositories>${project.baseUri}../../releng/site/target/repository</repositories>
              <installIUs>org.hogsag.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>before</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="test.xml" target="is-bare"/></target></configuration>
          </execution>
          <execution>
            <id>after</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="test.xml" target="runs"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
