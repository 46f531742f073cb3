<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sketchbook</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>studio</artifactId>
  <description>The windows: the studio and the wall of thumbnails.</description>

  <dependencies>
    <dependency>
      <groupId>sketchbook</groupId>
      <artifactId>output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tech.lity.rea</groupId>
      <artifactId>skatolo</artifactId>
      <version>1.1</version>
      <exclusions>
        <!-- It asks for Processing 3, and runs on 4. -->
        <exclusion>
          <groupId>org.processing</groupId>
          <artifactId>core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>sketchbook</groupId>
      <artifactId>recorder</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>sketchbook</groupId>
      <artifactId>canvas</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>sketchbook</groupId>
      <artifactId>output</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- These tests run sketches, so they wait for "mvn verify". -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
