<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.versor</groupId>
    <artifactId>versor-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>versor-gdx</artifactId>
  <name>Versor for libGDX</name>
  <description>Loads models and plays poses in libGDX</description>

  <properties>
    <module.name>dev.versor.gdx</module.name>
    <!-- It is compiled against the oldest libGDX that it supports, and tested on that and on the newest. -->
    <gdx.oldest>1.12.0</gdx.oldest>
    <gdx.newest>1.14.2</gdx.newest>
    <!-- The engine's own, for the tests. -->
    <lwjgl.version>3.3.3</lwjgl.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.versor</groupId>
      <artifactId>versor-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx</artifactId>
      <version>${gdx.oldest}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
      <version>${gdx.oldest}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-platform</artifactId>
      <version>${gdx.oldest}</version>
      <classifier>natives-desktop</classifier>
      <scope>test</scope>
    </dependency>
    <!-- It draws the tests' reference pictures, in another process and on its own LWJGL. -->
    <dependency>
      <groupId>dev.versor</groupId>
      <artifactId>versor-engine</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <sources>
                <source>../../formats/src/fixtures/java</source>
                <source>../src/fixtures/java</source>
                <source>../src/example/java</source>
                <source>src/example/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- As in a game, there is no vector flag. -->
          <argLine>--enable-native-access=ALL-UNNAMED -Djava.awt.headless=true ${test.jvm.options}</argLine>
          <systemPropertyVariables>
            <gdx.version>${gdx.oldest}</gdx.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>newest-libgdx</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>newest</reportNameSuffix>
              <systemPropertyVariables>
                <gdx.version>${gdx.newest}</gdx.version>
              </systemPropertyVariables>
              <classpathDependencyExcludes>
                <exclude>com.badlogicgames.gdx:*</exclude>
                <exclude>org.lwjgl:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>com.badlogicgames.gdx</groupId>
                  <artifactId>gdx-backend-lwjgl3</artifactId>
                  <version>${gdx.newest}</version>
                </dependency>
                <dependency>
                  <groupId>com.badlogicgames.gdx</groupId>
                  <artifactId>gdx-platform</artifactId>
                  <version>${gdx.newest}</version>
                  <classifier>natives-desktop</classifier>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
