<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the SDK, a Maven file repository. Its POMs stand alone, and name only what users need. -->
<project default="sdk">
  <property name="javadoc" location="target/javadoc"/>
  <property name="stamp" value="2026-01-01T00:00:00"/>
  <property name="annotations" value="org.jspecify:jspecify:${jspecify.version} org.osgi:osgi.core:${osgi.version} org.osgi:osgi.annotation:${osgi.annotation.version} org.osgi:org.osgi.service.component.annotations:${ds.version} org.osgi:org.osgi.service.metatype.annotations:${metatype.version}"/>

  <macrodef name="artifact">
    <attribute name="id"/>
    <attribute name="module"/>
    <attribute name="needs" default="" description="group:artifact:version, with spaces between"/>
    <sequential>
      <local name="file"/>
      <local name="dependencies"/>
      <property name="file" location="${dist}/sdk/org/mortise/@{id}/${version}/@{id}-${version}"/>
      <loadresource property="dependencies">
        <string value="@{needs} "/>
        <filterchain>
          <replaceregex flags="g" pattern="([^ :]+):([^ :]+):([^ :]+) " replace="&lt;dependency&gt;&lt;groupId&gt;\1&lt;/groupId&gt;&lt;artifactId&gt;\2&lt;/artifactId&gt;&lt;version&gt;\3&lt;/version&gt;&lt;/dependency&gt;&#10;    "/>
        </filterchain>
      </loadresource>
      <copy file="../@{module}/target/@{id}-${version}.jar" tofile="${file}.jar"/>
      <copy file="src/dist/sdk/artifact.pom" tofile="${file}.pom">
        <filterset>
          <filter token="artifact" value="@{id}"/>
          <filter token="version" value="${version}"/>
          <filter token="dependencies" value="${dependencies}"/>
        </filterset>
      </copy>
      <zip destfile="${file}-sources.jar" basedir="../@{module}/src/main/java" modificationtime="${stamp}"/>
    </sequential>
  </macrodef>

  <!-- One Javadoc covers the whole API, so that its links cross the artifacts. -->
  <macrodef name="api">
    <attribute name="id"/>
    <attribute name="module"/>
    <attribute name="needs"/>
    <sequential>
      <artifact id="@{id}" module="@{module}" needs="@{needs}"/>
      <copy file="${javadoc}.jar" tofile="${dist}/sdk/org/mortise/@{id}/${version}/@{id}-${version}-javadoc.jar"/>
    </sequential>
  </macrodef>

  <uptodate property="javadoc.current" targetfile="${javadoc}.jar">
    <srcfiles dir=".." includes="bundles/*/src/main/java/mortise/api/** bundles/testkit/src/main/java/** host/embed/src/main/java/mortise/embed/**"/>
  </uptodate>

  <target name="javadoc" unless="javadoc.current">
    <delete dir="${javadoc}"/>
    <javadoc destdir="${javadoc}" packagenames="mortise.api.*,mortise.embed,mortise.testkit" access="protected"
        executable="${java.home}/bin/javadoc" encoding="UTF-8" docencoding="UTF-8" locale="en" failonerror="true"
        windowtitle="Mortise ${version}" doctitle="Mortise ${version}" classpath="${compiled.against}">
      <sourcepath>
        <dirset dir=".." includes="bundles/api/src/main/java bundles/scene/src/main/java bundles/viewport/src/main/java bundles/testkit/src/main/java host/embed/src/main/java"/>
      </sourcepath>
      <classpath>
        <fileset dir="${dist}/bundles" includes="joml-*.jar"/>
      </classpath>
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
    </javadoc>
    <zip destfile="${javadoc}.jar" basedir="${javadoc}" modificationtime="${stamp}"/>
  </target>

  <target name="sdk" depends="javadoc">
    <api id="mortise.api" module="bundles/api" needs="${annotations} org.slf4j:slf4j-api:${slf4j.version}"/>
    <api id="mortise.scene" module="bundles/scene" needs="org.mortise:mortise.api:${version} org.joml:joml:${joml.version}"/>
    <api id="mortise.viewport" module="bundles/viewport" needs="org.mortise:mortise.scene:${version}"/>
    <api id="mortise.embed" module="host/embed" needs="org.apache.felix:org.apache.felix.framework:${felix.version} org.mortise:mortise.api:${version} org.mortise:mortise.base:${version}"/>
    <api id="mortise.testkit" module="bundles/testkit" needs="org.mortise:mortise.embed:${version} org.junit.jupiter:junit-jupiter:${junit.version}"/>
    <artifact id="mortise.base" module="bundles/base"/>
    <artifact id="mortise.compiler" module="bundles/compiler"/>
    <artifact id="mortise.lint" module="bundles/lint"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${dist}/sdk"/>
    </checksum>
  </target>
</project>
