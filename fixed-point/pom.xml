<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>frond-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>fixed-point</artifactId>
  <name>Frond fixed-point</name>
  <description>Integer maths for the Frond decoder.</description>

  <properties>
    <module.name>dev.frond.fixed</module.name>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>
</project>
