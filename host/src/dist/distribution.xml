<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the distribution. Its bundles are the ones that bnd exported from headless.bndrun. -->
<project default="distribution">
  <property name="dist" location="target/mortise"/>
  <property name="exported" location="../bndrun/target/export/headless"/>

  <target name="distribution">
    <delete file="target/mortise.stamp"/>
    <delete dir="${dist}"/>
    <copy todir="${dist}/bundles">
      <fileset dir="${exported}"/>
    </copy>
    <pathconvert property="list" pathsep="&#10;">
      <sort>
        <fileset dir="${exported}"/>
      </sort>
      <flattenmapper/>
    </pathconvert>
    <echo file="${dist}/bundles/bundles.list" message="${list}&#10;"/>
    <unzip src="${exported}/mortise.swing-${version}.jar" dest="${dist}">
      <patternset includes="fonts/*"/>
    </unzip>
    <copy todir="${dist}/lib" flatten="true">
      <file file="target/mortise.host-${version}.jar"/>
      <restrict>
        <path path="${libraries}"/>
        <type type="file"/>
      </restrict>
    </copy>
    <copy todir="${dist}/examples">
      <fileset dir="../bundles/examples" includes="*/src/main/java/**/*.java"/>
      <regexpmapper from="^([^/]+)/.*/([^/]+)$" to="\1/\2" handledirsep="true"/>
    </copy>
    <!-- The manual has users install Counter and the gallery themselves. -->
    <copy todir="${dist}/defaults/addons" flatten="true">
      <fileset dir="../bundles/examples" includes="*/target/example.*-${version}.jar" excludes="counter/**,gallery/**"/>
    </copy>
    <copy todir="${dist}/defaults" file="src/dist/interface.json"/>
    <copy todir="${dist}" file="../LICENSE"/>
    <copy todir="${dist}/bin" file="src/dist/bin/mortise"/>
    <chmod file="${dist}/bin/mortise" perm="755"/>
    <delete file="target/mortise-${version}.zip"/>
    <zip destfile="target/mortise-${version}.zip" modificationtime="2026-01-01T00:00:00">
      <zipfileset dir="${dist}" prefix="mortise-${version}" excludes="bin/mortise"/>
      <zipfileset dir="${dist}" prefix="mortise-${version}" includes="bin/mortise" filemode="755"/>
    </zip>
    <!-- host/mortise builds again when a source is newer than this. -->
    <touch file="target/mortise.stamp"/>
  </target>
</project>
