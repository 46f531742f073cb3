<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sketchbook</groupId>
    <artifactId>sketchbook</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>modules</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>geometry</module>
    <module>recorder</module>
    <module>canvas</module>
    <module>runner</module>
    <module>workspace</module>
    <module>output</module>
    <module>standins</module>
    <module>studio</module>
    <module>cli</module>
  </modules>

  <properties>
    <processing.version>4.5.7</processing.version>
    <java.options>../java.options</java.options>
  </properties>

  <build>
    <plugins>
      <!--
        A module's tests lend their support to the modules after it, in a jar of its own. That is made
        even when tests are skipped, as they are for ./sketch, since Maven still looks for it.
      -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-support</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- ./sketch builds apart from target/, so that it and an IDE never disturb each other. -->
    <profile>
      <id>launcher</id>
      <build>
        <directory>${project.basedir}/../../.launcher/build/${project.artifactId}</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <!-- Otherwise Java makes a class for each + of strings when it first runs, which slows the start. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
