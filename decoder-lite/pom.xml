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
      <!-- The classes as compiled, for the encoder, which shares the internal ones. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>full</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>full</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.frond.decoder.*</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Shrinks the main jar, and tests the result. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.wvengen</groupId>
            <artifactId>proguard-maven-plugin</artifactId>
            <version>2.7.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>proguard</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <injar>${project.build.finalName}-full.jar</injar>
              <outjar>${project.build.finalName}.jar</outjar>
              <proguardInclude>${project.basedir}/../config/decoder-lite.pro</proguardInclude>
              <libs>
                <!-- A build of Android's java.* classes, since ProGuard cannot read every JDK's own. -->
                <lib>${settings.localRepository}/org/robovm/robovm-rt/1.8.0/robovm-rt-1.8.0.jar</lib>
              </libs>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.robovm</groupId>
                <artifactId>robovm-rt</artifactId>
                <version>1.8.0</version>
              </dependency>
            </dependencies>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
                <include>**/ConformanceTest.java</include>
              </includes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
