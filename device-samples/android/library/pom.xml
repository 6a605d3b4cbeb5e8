<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>android-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>android</artifactId>
  <name>Frond for Android</name>
  <description>Decodes Frond files to Android bitmaps, directly or through Coil or Glide.</description>

  <properties>
    <module.name>dev.frond.samples.android</module.name>
    <aar>${project.build.directory}/${project.build.finalName}.aar</aar>
    <aar.time>2026-01-01T00:00:00</aar.time>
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
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.10.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <excludePackageNames>*.internal</excludePackageNames>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
      </plugin>
      <!-- As soon as there are classes, so that `mvn test` can build the gallery from it. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>aar</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${aar}"/>
                <delete dir="${project.build.directory}/aar"/>
                <zip destfile="${project.build.directory}/aar/classes.jar"
                    basedir="${project.build.outputDirectory}" modificationtime="${aar.time}"/>
                <zip destfile="${aar}" modificationtime="${aar.time}">
                  <fileset dir="src/main/aar"/>
                  <fileset dir="${project.build.directory}/aar"/>
                </zip>
                <attachartifact file="${aar}" type="aar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <aar>${aar}</aar>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
