<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>frond-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>decoder-lite</artifactId>
  <name>Frond decoder</name>
  <description>Decodes Frond files on small devices with integer arithmetic.</description>

  <properties>
    <module.name>dev.frond.decoder</module.name>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frond</groupId>
      <artifactId>fixed-point</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <debuglevel>none</debuglevel>
              <compilerArgs combine.children="append">
                <arg>-profile</arg>
                <arg>compact1</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.frond.decoder.*</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
