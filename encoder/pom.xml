<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>frond-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>encoder-modules</artifactId>
  <packaging>pom</packaging>
  <name>Frond on the host</name>
  <description>Builds the host library and the programs over it.</description>

  <modules>
    <module>core</module>
    <module>rules</module>
    <module>cli</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- Each module checks its own sources. -->
    <checkstyle.skip>true</checkstyle.skip>
  </properties>

  <profiles>
    <profile>
      <id>bench</id>
      <modules>
        <module>lab</module>
      </modules>
    </profile>
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
