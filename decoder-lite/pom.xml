<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>frond-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>decoder-lite</artifactId>
  <name>Frond decoder</name>
  <description>Decodes Frond files on small devices with integer arithmetic.</description>

  <properties>
    <module.name>dev.frond.decoder</module.name>
    <maven.compiler.release>8</maven.compiler.release>
    <jar.stem>${project.build.directory}/${project.build.finalName}</jar.stem>
    <tests.parallel>true</tests.parallel>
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
      <!-- A copy of the main jar, for builds that name the classifier. -->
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
          <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Shrinks the main jar and fixed-point to the photos jar, and tests all three jars. -->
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
              <injar>${project.build.finalName}.jar</injar>
              <inFilter>!module-info.class</inFilter>
              <assembly>
                <inclusions>
                  <inclusion>
                    <groupId>dev.frond</groupId>
                    <artifactId>fixed-point</artifactId>
                    <filter>!module-info.class,!META-INF/**</filter>
                  </inclusion>
                </inclusions>
              </assembly>
              <attach>true</attach>
              <attachArtifactClassifier>photos</attachArtifactClassifier>
              <proguardInclude>${project.basedir}/../config/photos.pro</proguardInclude>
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
                <include>**/ConformanceTest.java</include>
                <include>**/*FuzzTest.java</include>
              </includes>
              <systemPropertyVariables>
                <jar.stem>${jar.stem}</jar.stem>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <id>default</id>
                <configuration>
                  <includes combine.children="append">
                    <include>**/DeviceJarsIT.java</include>
                  </includes>
                </configuration>
              </execution>
              <execution>
                <id>photos</id>
                <goals>
                  <goal>integration-test</goal>
                </goals>
                <configuration>
                  <classesDirectory>${jar.stem}-photos.jar</classesDirectory>
                  <classpathDependencyExcludes>dev.frond:fixed-point</classpathDependencyExcludes>
                  <includes combine.children="append">
                    <include>**/PhotosJarIT.java</include>
                  </includes>
                  <systemPropertyVariables>
                    <streams>pyramid</streams>
                  </systemPropertyVariables>
                  <reportNameSuffix>photos</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
