<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>android-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>android</artifactId>
  <name>Frond for Android</name>
  <description>Decodes Frond files to Android bitmaps, directly or through Glide.</description>

  <properties>
    <module.name>dev.frond.samples.android</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frond</groupId>
      <artifactId>decoder-lite</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.frond</groupId>
      <artifactId>android-aars</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.frond</groupId>
      <artifactId>encoder</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
