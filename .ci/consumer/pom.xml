<?xml version="1.0" encoding="UTF-8"?>
<!-- A stranger's project, which check-packages copies out of the checkout. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frond</groupId>
      <artifactId>decoder-lite</artifactId>
      <version>${frond.version}</version>
    </dependency>
  </dependencies>
</project>
