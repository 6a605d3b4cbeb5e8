<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frond</groupId>
    <artifactId>frond-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>android-parent</artifactId>
  <packaging>pom</packaging>
  <name>Frond on Android</name>
  <description>Builds the Android library and the gallery app.</description>

  <modules>
    <module>aars</module>
    <module>library</module>
    <module>gallery</module>
  </modules>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <android.version>15-robolectric-14663667-2</android.version>
    <robolectric.sdks>${project.basedir}/../target/robolectric</robolectric.sdks>
    <!-- Unless the robolectric profile is on. -->
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencies>
    <!-- Android 15 to compile against. Animal Sniffer holds the code to what API 21 has. -->
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>${android.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-compile</id>
              <configuration>
                <compilerArgs combine.children="append">
                  <!-- Android's, Glide's and Coil's classes name annotations that they do not ship. -->
                  <arg>-Xlint:-classfile</arg>
                </compilerArgs>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>animal-sniffer-maven-plugin</artifactId>
          <configuration>
            <!-- Otherwise all of Android 15 would count as the app's own classes. -->
            <excludeDependencies>
              <excludeDependency>org.robolectric:android-all</excludeDependency>
            </excludeDependencies>
            <annotations>
              <annotation>dev.frond.samples.android.Bitmaps$ChecksVersion</annotation>
            </annotations>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>check</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <argLine>
              --add-opens java.base/java.io=ALL-UNNAMED
              --add-opens java.base/jdk.internal.access=ALL-UNNAMED
              --enable-native-access=ALL-UNNAMED
            </argLine>
            <systemPropertyVariables>
              <robolectric.offline>true</robolectric.offline>
              <robolectric.dependency.dir>${robolectric.sdks}</robolectric.dependency.dir>
              <robolectric.graphicsMode>NATIVE</robolectric.graphicsMode>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The tests, which run Android's own framework and graphics code on this JVM. -->
    <profile>
      <id>robolectric</id>
      <properties>
        <maven.test.skip>false</maven.test.skip>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>robolectric</artifactId>
          <version>4.18.1</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
          <version>4.13.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.junit.vintage</groupId>
          <artifactId>junit-vintage-engine</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- Robolectric would download this itself, past Maven's mirrors and proxies. -->
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <inherited>false</inherited>
            <executions>
              <execution>
                <phase>generate-test-resources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.robolectric</groupId>
                      <artifactId>android-all-instrumented</artifactId>
                      <version>${android.version}-i7</version>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>${project.basedir}/target/robolectric</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
