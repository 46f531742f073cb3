<?xml version="1.0" encoding="UTF-8"?>
<!-- "mvn -Pbundle package" runs this with Ant. Both zips are for the system that it runs on. -->
<project default="all">
  <property name="jar" location="../sketches/target/sketchbook.jar"/>
  <target name="all" depends="download,library"/>

  <target name="download">
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
    <condition property="processor" value="arm64" else="x64"><os arch="aarch64"/></condition>
    <condition property="launcher" value="sketch.cmd" else="sketch"><os family="windows"/></condition>

    <!-- A sketch may use any of Java's standard modules. -->
    <delete dir="target/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.compiler,jdk.zipfs,jdk.unsupported,jdk.charsets,jdk.localedata,jdk.crypto.ec"/>
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes --output target/runtime"/>
    </exec>
    <!-- An archive of Java's own classes makes each start quicker. -->
    <exec executable="${basedir}/target/runtime/bin/java" discardOutput="true">
      <arg value="-Xshare:dump"/>
    </exec>

    <zip destfile="target/sketchbook-${system}-${processor}.zip" level="9">
      <zipfileset prefix="sketchbook" file="${launcher}" filemode="755"/>
      <zipfileset prefix="sketchbook" file="${jar}"/>
      <zipfileset prefix="sketchbook" file="../lib/java.options"/>
      <zipfileset prefix="sketchbook" dir=".." includes="README.md LICENSE licences/* docs/**"/>
      <zipfileset prefix="sketchbook/runtime" dir="target/runtime" excludes="bin/** lib/jspawnhelper"/>
      <zipfileset prefix="sketchbook/runtime" dir="target/runtime" includes="bin/** lib/jspawnhelper" filemode="755"/>
    </zip>
  </target>

  <target name="library">
    <delete dir="target/Sketchbook"/>
    <jar destfile="target/Sketchbook/library/Sketchbook.jar" duplicate="preserve">
      <zipfileset src="${sketchbook:geometry:jar}" excludes="META-INF/**"/>
      <zipfileset src="${sketchbook:recorder:jar}" excludes="META-INF/**"/>
      <zipfileset src="${jar}" includes="sketchbook/Palette.class ws/**"/>
    </jar>
    <copy todir="target/Sketchbook/library">
      <file file="${com.github.weisj:jsvg:jar}"/>
      <file file="${org.locationtech.jts:jts-core:jar}"/>
      <file file="${com.fasterxml.jackson.core:jackson-core:jar}"/>
    </copy>
    <javadoc destdir="target/Sketchbook/reference" doctitle="Sketchbook" classpath="${jar}" encoding="UTF-8"
             additionalparam="-quiet -Xdoclint:none" access="public" failonerror="true">
      <fileset dir="../lib" includes="geometry/src/main/java/sketchbook/geometry/*.java"/>
      <fileset dir="../lib" includes="*/src/main/java/**/Palette.java */src/main/java/**/FrameExporter.java"/>
    </javadoc>
    <zip destfile="target/sketchbook-processing.zip">
      <zipfileset prefix="Sketchbook" dir="target/Sketchbook"/>
      <zipfileset prefix="Sketchbook" dir="processing"/>
      <zipfileset prefix="Sketchbook" dir=".." includes="LICENSE licences/*"/>
    </zip>
  </target>
</project>
