<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the distribution. Its bundles are the ones that bnd exported from headless.bndrun. -->
<project default="distribution">
  <property name="dist" location="target/mortise"/>
  <property name="exported" location="../bndrun/target/export/headless"/>
  <!-- The API is on the class path, where a program that embeds the host shares it with add-ons. -->
  <fileset id="bundles" dir="${exported}" excludes="mortise.api*.jar"/>

  <macrodef name="notices">
    <attribute name="of"/>
    <attribute name="in"/>
    <sequential>
      <unzip dest="${dist}/licenses/@{of}">
        <fileset dir="@{in}" includes="@{of}-*.jar"/>
        <patternset includes="LICENSE META-INF/*LICENSE* META-INF/NOTICE META-INF/licenses/*.txt"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="distribution">
    <delete file="target/mortise.stamp"/>
    <delete dir="${dist}"/>
    <delete dir="target" includes="classes*.jsa"/>
    <mkdir dir="target/launcher/META-INF"/>
    <copy todir="${dist}/bundles">
      <fileset refid="bundles"/>
    </copy>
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
    <!-- The class path of the command line. What is on it of the bundles is shared, and so can be archived.
         Groovy finds classes by name, and must find those of its own bundle. Maven's resolver is seldom used.
         The JARs with the resources that a start reads come first, since Java opens each JAR that it searches. -->
    <pathconvert property="class.path" pathsep=" " dirsep="/">
      <fileset dir="${dist}" includes="lib/mortise.embed-* lib/org.apache.felix.framework-*"/>
      <sort>
        <fileset dir="${dist}" includes="lib/*.jar bundles/*.jar"
            excludes="lib/mortise.embed-* lib/org.apache.felix.framework-* bundles/mortise.scripting-* bundles/groovy-* bundles/jspecify-* bundles/mortise.resolver-*"/>
      </sort>
      <map from="${dist}" to=".."/>
    </pathconvert>
    <java classname="mortise.packaging.Packaging" classpath="${compiled.against}" failonerror="true">
      <classpath>
        <fileset dir="${exported}" includes="org.apache.felix.scr-*.jar org.osgi.*.jar"/>
      </classpath>
      <arg file="${dist}"/>
      <arg value="${class.path}"/>
    </java>
    <manifest file="target/launcher/META-INF/MANIFEST.MF">
      <attribute name="Main-Class" value="mortise.host.Main"/>
      <attribute name="Class-Path" value="${class.path}"/>
    </manifest>
    <zip destfile="${dist}/bin/mortise.jar" basedir="target/launcher" modificationtime="2026-01-01T00:00:00"/>
    <copy todir="${dist}/examples">
      <fileset dir="../bundles/examples" includes="*/src/main/java/**/*.java" excludes="notes/**"/>
      <regexpmapper from="^([^/]+)/.*/([^/]+)$" to="\1/\2" handledirsep="true"/>
    </copy>
    <copy todir="${dist}/examples/ply">
      <fileset dir="../bundles/examples/ply/src/main/resources"/>
    </copy>
    <copy todir="${dist}/examples/notes">
      <fileset dir="../bundles/examples/notes/src/main/java"/>
    </copy>
    <copy file="../bundles/examples/notes/target/example.notes-${version}.jar" tofile="${dist}/examples/notes/notes.jar"/>
    <copy todir="${dist}/examples">
      <fileset dir="src/dist/examples" excludes="*/target/**"/>
      <filterset>
        <filter token="version" value="${version}"/>
      </filterset>
    </copy>
    <!-- The manual has users install Counter and the gallery themselves. -->
    <copy todir="${dist}/defaults/addons" flatten="true">
      <fileset dir="../bundles/examples" includes="*/target/example.*-${version}.jar" excludes="counter/**,gallery/**,notes/**"/>
    </copy>
    <copy todir="${dist}/defaults" file="src/dist/interface.json"/>
    <copy todir="${dist}">
      <fileset dir=".." includes="LICENSE README.md docs/**"/>
      <fileset dir="src/dist" includes="bin/* licenses/*"/>
    </copy>
    <!-- Each library's own licence and notice files. -->
    <notices of="org.apache.felix.framework" in="${dist}/lib"/>
    <notices of="slf4j-api" in="${dist}/lib"/>
    <notices of="org.apache.felix.scr" in="${exported}"/>
    <notices of="biz.aQute.bndlib" in="${exported}"/>
    <notices of="groovy" in="${exported}"/>
    <notices of="jackson-core" in="${exported}"/>
    <notices of="org.osgi.service.component" in="${exported}"/>
    <unzip dest="${dist}">
      <fileset dir="${exported}" includes="mortise.swing-*.jar mortise.resolver-*.jar"/>
      <patternset includes="licenses/**"/>
    </unzip>
    <ant antfile="src/dist/sdk.xml"/>
    <copy todir="${dist}/bin" file="src/dist/training.txt"/>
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
