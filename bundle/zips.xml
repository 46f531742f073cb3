<?xml version="1.0" encoding="UTF-8"?>
<!-- "mvn -Pbundle package" runs this with Ant. Both zips are for the system that it runs on. -->
<project default="all">
  <property name="jar" location="../sketches/target/sketchbook.jar"/>
  <target name="all" depends="download,library"/>

  <!-- The notices that the dependencies carry in their jars. -->
  <target name="notices">
    <delete dir="target/notices"/>
    <unzip src="${jar}" dest="target/notices">
      <patternset includes="**/*LICENSE* **/*NOTICE* **/license.txt" excludes="META-INF/sketchbook/** **/*.class"/>
    </unzip>
  </target>

  <target name="download" depends="notices">
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
    <condition property="processor" value="arm64" else="x64"><os arch="aarch64"/></condition>
    <condition property="launcher" value="sketch.cmd" else="sketch"><os family="windows"/></condition>

    <!-- A sketch may use any module but the JDK's tools. Which there are depends on the JDK's version. -->
    <exec executable="${java.home}/bin/java" outputproperty="installed" logError="true" failonerror="true">
      <arg value="--list-modules"/>
    </exec>
    <loadresource property="modules">
      <propertyresource name="installed"/>
      <filterchain>
        <linecontainsregexp negate="true">
          <regexp pattern="^jdk\.(incubator|internal|graal|hotspot|editpad|jartool|javadoc|jcmd|jconsole|jdeps|jdi|jdwp|jlink|jpackage|jshell|jstatd)\b"/>
        </linecontainsregexp>
        <replaceregex pattern="@.*" replace=","/>
        <striplinebreaks/>
      </filterchain>
    </loadresource>
    <delete dir="target/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules}java.base"/>
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes --output target/runtime"/>
    </exec>
    <!-- An archive of Java's own classes makes each start quicker. -->
    <exec executable="${basedir}/target/runtime/bin/java" discardOutput="true">
      <arg value="-Xshare:dump"/>
    </exec>

    <!-- The pictures of the gallery that the manual shows. -->
    <concat destfile="target/pictures.txt" encoding="UTF-8">
      <fileset dir="../docs" includes="*.md"/>
      <filterchain>
        <tokenfilter delimOutput="\n">
          <stringtokenizer delims="()&quot;"/>
          <containsregex pattern="^\.\./(exports/gallery/\S+)$" replace="\1"/>
        </tokenfilter>
      </filterchain>
    </concat>
    <delete dir="target/reference"/>
    <javadoc destdir="target/reference" doctitle="Sketchbook" classpath="${jar}" encoding="UTF-8" useexternalfile="true"
             additionalparam="-quiet -Xdoclint:none" failonerror="true">
      <fileset dir="../lib" includes="*/src/main/java/sketchbook/*.java geometry/src/main/java/sketchbook/geometry/*.java"/>
      <fileset dir="../lib" includes="*/src/main/java/**/FrameExporter.java cli/src/main/java/**/cli/Sketchbook.java"/>
    </javadoc>

    <zip destfile="target/sketchbook-${system}-${processor}.zip" level="9">
      <zipfileset prefix="sketchbook" file="${launcher}" filemode="755"/>
      <zipfileset prefix="sketchbook" file="${jar}"/>
      <zipfileset prefix="sketchbook" file="../lib/java.options"/>
      <zipfileset fullpath="sketchbook/README.md" file="download-readme.md"/>
      <zipfileset prefix="sketchbook" dir=".." includes="LICENSE licences/* docs/**"/>
      <zipfileset prefix="sketchbook" dir=".." includesfile="target/pictures.txt"/>
      <zipfileset prefix="sketchbook/reference" dir="target/reference"/>
      <zipfileset prefix="sketchbook/licences/notices" dir="target/notices"/>
      <zipfileset prefix="sketchbook/runtime" dir="target/runtime" excludes="bin/** lib/jspawnhelper"/>
      <zipfileset prefix="sketchbook/runtime" dir="target/runtime" includes="bin/** lib/jspawnhelper" filemode="755"/>
    </zip>
  </target>

  <target name="library" depends="notices">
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
      <file file="${org.codehaus.guessencoding:guessencoding:jar}"/>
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
      <zipfileset prefix="Sketchbook/licences/notices" dir="target/notices"/>
    </zip>
  </target>
</project>
