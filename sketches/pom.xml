<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sketchbook</groupId>
    <artifactId>sketchbook</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sketches</artifactId>

  <dependencies>
    <dependency>
      <groupId>sketchbook</groupId>
      <artifactId>lib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <resources>
      <!-- The jar carries the sketches' sources, so that it can fork them. -->
      <resource>
        <directory>src</directory>
        <targetPath>bundled-sketches</targetPath>
      </resource>
    </resources>
    <plugins>
      <!--
        The .java tabs of a .pde sketch are Sketchbook's to compile, with that sketch's libraries.
        This lists the folders that hold a .pde and no class that calls Sketchbook.run, for Maven
        and for the IDE to leave out.
      -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <?m2e execute onConfiguration?>
            <id>find-pde-folders</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <!-- From a file to a pattern for its folder. A comma or a space would split that. -->
                <chainedmapper id="pattern">
                  <globmapper from="${basedir}/src/*" to="*" handledirsep="true"/>
                  <regexpmapper from="^(.+)/[^/]+$" to="\1/**" handledirsep="true"/>
                  <filtermapper>
                    <replaceregex pattern="[^\w/*.-]" replace="?" flags="g"/>
                  </filtermapper>
                </chainedmapper>
                <pathconvert property="java.folders" pathsep=",">
                  <fileset dir="src" includes="**/*.java">
                    <contains text="Sketchbook.run("/>
                  </fileset>
                  <mapper refid="pattern"/>
                </pathconvert>
                <pathconvert property="pde.folders" pathsep=",">
                  <fileset dir="src" includes="*/**/*.pde" excludes="${java.folders}" casesensitive="false"/>
                  <mapper refid="pattern"/>
                </pathconvert>
                <!-- The jar's manifest opens what the launchers open. -->
                <loadfile property="add.exports" srcFile="${basedir}/${java.options}">
                  <filterchain>
                    <tokenfilter>
                      <containsregex pattern="^--add-exports=(.*)=.*" replace="\1"/>
                    </tokenfilter>
                    <striplinebreaks/>
                  </filterchain>
                </loadfile>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>${pde.folders}</excludes>
        </configuration>
      </plugin>
      <!-- These tests render the pieces, so they wait for "mvn verify". -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
      <!--
        Whoever passes the jar on must pass the licences on with it. They are not listed as a
        resource, since VS Code and Eclipse refuse a project with a resource folder above it.
      -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <?m2e ignore?>
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF/sketchbook</outputDirectory>
              <resources>
                <resource>
                  <directory>..</directory>
                  <includes>
                    <include>LICENSE</include>
                    <include>licences/*</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/sketchbook.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <!-- The builds for macOS have parts that are not free, and may not be passed on. -->
                    <exclude>ws/schild/jave/nativebin/*-osx</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>sketchbook.cli.Sketchbook</mainClass>
                  <manifestEntries>
                    <Add-Exports>${add.exports}</Add-Exports>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- What ./sketch runs: the library and every dependency above. It compiles the sketches itself. -->
    <profile>
      <id>launcher</id>
      <properties>
        <maven.antrun.skip>true</maven.antrun.skip>
        <maven.main.skip>true</maven.main.skip>
        <maven.resources.skip>true</maven.resources.skip>
      </properties>
      <build>
        <directory>${project.basedir}/../.launcher/build/sketches</directory>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <configuration>
              <skip>true</skip>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${project.basedir}/../.launcher/build/jars</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
