<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the SDK, a Maven file repository. Its POMs stand alone, and name only what users need. -->
<project default="sdk">
  <property name="javadoc" location="target/javadoc"/>
  <property name="stamp" value="2026-01-01T00:00:00"/>
  <property name="annotations" value="org.jspecify:jspecify:${jspecify.version} org.osgi:osgi.core:${osgi.version} org.osgi:osgi.annotation:${osgi.annotation.version} org.osgi:org.osgi.service.component.annotations:${ds.version} org.osgi:org.osgi.service.metatype.annotations:${metatype.version}"/>

  <!-- Writes an artifact's POM and Javadoc. One Javadoc covers the whole API, so that its links cross the artifacts. -->
  <macrodef name="describe">
    <attribute name="id"/>
    <attribute name="about"/>
    <attribute name="needs" description="group:artifact:version, with spaces between"/>
    <sequential>
      <local name="file"/>
      <local name="dependencies"/>
      <property name="file" location="${dist}/sdk/org/mortise/@{id}/${version}/@{id}-${version}"/>
      <loadresource property="dependencies">
        <string value="@{needs} "/>
        <filterchain>
          <replaceregex flags="g" pattern="([^ :]+):([^ :]+):([^ :!]+)(!?) " replace="&lt;dependency&gt;&lt;groupId&gt;\1&lt;/groupId&gt;&lt;artifactId&gt;\2&lt;/artifactId&gt;&lt;version&gt;\3&lt;/version&gt;\4&lt;/dependency&gt;&#10;    "/>
          <!-- An exclamation mark leaves out OSGi's core API. Felix has its own copy, and the module path allows only one. -->
          <replacestring from="!" to="&lt;exclusions&gt;&lt;exclusion&gt;&lt;groupId&gt;org.osgi&lt;/groupId&gt;&lt;artifactId&gt;osgi.core&lt;/artifactId&gt;&lt;/exclusion&gt;&lt;/exclusions&gt;"/>
        </filterchain>
      </loadresource>
      <copy file="src/dist/sdk/artifact.pom" tofile="${file}.pom">
        <filterset>
          <filter token="artifact" value="@{id}"/>
          <filter token="version" value="${version}"/>
          <filter token="description" value="@{about}"/>
          <filter token="dependencies" value="${dependencies}"/>
        </filterset>
      </copy>
      <copy file="${javadoc}.jar" tofile="${file}-javadoc.jar"/>
    </sequential>
  </macrodef>

  <macrodef name="artifact">
    <attribute name="id"/>
    <attribute name="module"/>
    <attribute name="about"/>
    <attribute name="needs" default=""/>
    <sequential>
      <local name="file"/>
      <property name="file" location="${dist}/sdk/org/mortise/@{id}/${version}/@{id}-${version}"/>
      <describe id="@{id}" about="@{about}" needs="@{needs}"/>
      <copy file="../@{module}/target/@{id}-${version}.jar" tofile="${file}.jar"/>
      <zip destfile="${file}-sources.jar" basedir="../@{module}/src/main/java" modificationtime="${stamp}"/>
    </sequential>
  </macrodef>

  <!-- An artifact with bundles inside, which RuntimeArtifacts reads. Each has a folder of its own, so they can be merged into one JAR. -->
  <macrodef name="runtime">
    <attribute name="id"/>
    <attribute name="about"/>
    <attribute name="needs"/>
    <attribute name="bundles" description="patterns of the bundles' file names"/>
    <attribute name="sources" description="patterns of the bundles' source folders"/>
    <element name="more" optional="true" implicit="true"/>
    <sequential>
      <local name="file"/>
      <local name="names"/>
      <local name="folder"/>
      <property name="file" location="${dist}/sdk/org/mortise/@{id}/${version}/@{id}-${version}"/>
      <property name="folder" value="META-INF/mortise/${version}/@{id}"/>
      <describe id="@{id}" about="@{about}" needs="@{needs}"/>
      <pathconvert property="names" pathsep="&#10;">
        <sort>
          <fileset dir="target/runtime/bundles" includes="@{bundles}"/>
        </sort>
        <flattenmapper/>
      </pathconvert>
      <echo file="target/runtime/@{id}/${folder}/bundles.list" message="${names}&#10;"/>
      <echo file="target/runtime/@{id}/META-INF/MANIFEST.MF" message="Manifest-Version: 1.0&#10;Automatic-Module-Name: @{id}&#10;"/>
      <zip destfile="${file}.jar" modificationtime="${stamp}">
        <fileset dir="target/runtime/@{id}"/>
        <zipfileset dir="target/runtime/bundles" includes="@{bundles}" prefix="${folder}"/>
        <zipfileset dir="${dist}" includes="LICENSE licenses/README.md licenses/MIT.txt" prefix="${folder}"/>
        <more/>
      </zip>
      <zip destfile="${file}-sources.jar" modificationtime="${stamp}">
        <mappedresources>
          <fileset dir="../bundles" includes="@{sources}" excludes="*/target/** */src/test/**"/>
          <regexpmapper from="^[^/]+/src/main/java/(.*)$" to="\1" handledirsep="true"/>
        </mappedresources>
      </zip>
    </sequential>
  </macrodef>

  <!-- Many small files shrink more when they are compressed together, so a bundle is stored and the artifact compresses it. -->
  <macrodef name="stored">
    <attribute name="id"/>
    <sequential>
      <local name="name"/>
      <pathconvert property="name">
        <fileset dir="${dist}/bundles" includes="@{id}-*.jar"/>
        <flattenmapper/>
      </pathconvert>
      <zip destfile="target/runtime/bundles/${name}" compress="false" modificationtime="${stamp}">
        <zipfileset src="${dist}/bundles/${name}"/>
      </zip>
    </sequential>
  </macrodef>

  <uptodate property="javadoc.current" targetfile="${javadoc}.jar">
    <srcfiles dir=".." includes="bundles/*/src/main/java/mortise/api/** bundles/testkit/src/main/java/** host/embed/src/main/java/mortise/embed/**"/>
  </uptodate>

  <target name="javadoc" unless="javadoc.current">
    <delete dir="${javadoc}"/>
    <javadoc destdir="${javadoc}" packagenames="mortise.api.*,mortise.embed,mortise.embed.swing,mortise.testkit" access="protected"
        executable="${java.home}/bin/javadoc" encoding="UTF-8" docencoding="UTF-8" locale="en" failonerror="true"
        windowtitle="Mortise ${version}" doctitle="Mortise ${version}" classpath="${compiled.against}">
      <sourcepath>
        <dirset dir=".." includes="bundles/api/src/main/java bundles/api-swing/src/main/java bundles/scene/src/main/java bundles/viewport/src/main/java bundles/testkit/src/main/java host/embed/src/main/java"/>
      </sourcepath>
      <classpath>
        <fileset dir="${dist}/bundles" includes="joml-*.jar"/>
      </classpath>
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
    </javadoc>
    <zip destfile="${javadoc}.jar" basedir="${javadoc}" modificationtime="${stamp}"/>
  </target>

  <target name="runtime" depends="javadoc">
    <property name="core" location="target/runtime/mortise.runtime"/>
    <delete dir="target/runtime"/>
    <stored id="mortise.addons"/>
    <stored id="mortise.customize"/>
    <stored id="mortise.data"/>
    <stored id="mortise.wm"/>
    <stored id="org.apache.felix.scr"/>
    <stored id="jackson-core"/>
    <stored id="org.osgi.service.component"/>
    <stored id="org.osgi.util.promise"/>
    <copy todir="target/runtime/bundles">
      <fileset dir="${dist}/bundles">
        <present present="srconly" targetdir="target/runtime/bundles"/>
      </fileset>
    </copy>
    <copy file="${dist}/bundles/bundles.index" todir="${core}/META-INF/mortise/${version}/mortise.runtime"/>
    <!-- The API's own manifests do not survive when JARs are merged. -->
    <unzip dest="${core}">
      <fileset dir="${dist}/lib" includes="mortise.api-*.jar"/>
      <patternset includes="META-INF/MANIFEST.MF"/>
      <mergemapper to="META-INF/mortise/${version}/mortise.runtime/mortise.api.MF"/>
    </unzip>
    <unzip dest="${core}">
      <fileset dir="${dist}/lib" includes="mortise.api.swing-*.jar"/>
      <patternset includes="META-INF/MANIFEST.MF"/>
      <mergemapper to="META-INF/mortise/${version}/mortise.runtime/mortise.api.swing.MF"/>
    </unzip>
    <javac srcdir="src/dist/sdk/runtime" destdir="${core}" release="17" includeantruntime="false" fork="true" executable="${java.home}/bin/javac">
      <modulepath>
        <fileset dir="${dist}/lib" includes="mortise.api*.jar mortise.embed-*.jar org.apache.felix.framework-*.jar slf4j-api-*.jar"/>
      </modulepath>
      <compilerarg line="-Xlint:none -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
    </javac>
    <runtime id="mortise.runtime" about="Gives a Java application add-ons: the kernel and their life cycle." needs="org.mortise:mortise.embed:${version}"
        bundles="mortise.addons-* mortise.customize-* mortise.data-* mortise.wm-* jackson-core-* jspecify-* org.apache.felix.scr-* org.osgi.service.c* org.osgi.service.log-* org.osgi.util.*"
        sources="addons/** customize/** data/** wm/**">
      <zipfileset dir="${dist}" includes="licenses/jackson-core/* licenses/org.*/* licenses/groovy/asm*" prefix="META-INF/mortise/${version}/mortise.runtime"/>
    </runtime>
    <runtime id="mortise.runtime.compiler" about="Lets an application run add-ons in source form, and check add-ons." needs="org.mortise:mortise.runtime:${version}"
        bundles="mortise.compiler-* mortise.resolver-* biz.aQute.* org.osgi.service.repository-*" sources="compiler/** lint/** resolver/**"/>
    <runtime id="mortise.runtime.swing" about="Shows add-ons in a Swing application." needs="org.mortise:mortise.runtime:${version}"
        bundles="mortise.editors-* mortise.swing-*" sources="editors/** swing/**"/>
    <runtime id="mortise.runtime.scripting" about="Lets an application's users write Groovy scripts." needs="org.mortise:mortise.runtime:${version}"
        bundles="mortise.scripting-* groovy-*" sources="scripting/**"/>
  </target>

  <target name="sdk" depends="javadoc,runtime">
    <artifact id="mortise.api" module="bundles/api" about="What add-ons compile against." needs="${annotations} org.slf4j:slf4j-api:${slf4j.version}"/>
    <artifact id="mortise.api.swing" module="bundles/api-swing" about="Lets an add-on put Swing components of its own into a layout." needs="org.mortise:mortise.api:${version}!"/>
    <artifact id="mortise.scene" module="bundles/scene" about="The objects and meshes of the workbench." needs="org.mortise:mortise.api:${version} org.joml:joml:${joml.version}"/>
    <artifact id="mortise.viewport" module="bundles/viewport" about="The viewport of the workbench." needs="org.mortise:mortise.scene:${version} org.mortise:mortise.api.swing:${version}"/>
    <artifact id="mortise.embed" module="host/embed" about="Starts the host inside a Java program."
        needs="org.apache.felix:org.apache.felix.framework:${felix.version} org.mortise:mortise.api:${version}! org.mortise:mortise.api.swing:${version} org.mortise:mortise.base:${version}"/>
    <artifact id="mortise.testkit" module="bundles/testkit" about="Tests add-ons in a real host, with JUnit." needs="org.mortise:mortise.embed:${version} org.junit.jupiter:junit-jupiter:${junit.version}"/>
    <artifact id="mortise.base" module="bundles/base" about="What the launcher and the host's bundles share. It is no API."/>
    <artifact id="mortise.compiler" module="bundles/compiler" about="The bnd plugin that puts a project's dependencies into its add-on." needs="org.mortise:mortise.base:${version}"/>
    <artifact id="mortise.lint" module="bundles/lint" about="An annotation processor that finds mistakes in add-ons."/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${dist}/sdk"/>
    </checksum>
  </target>
</project>
