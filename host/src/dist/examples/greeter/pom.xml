<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>greeter</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- The unpacked Mortise. For a copy of this project, run mvn -Dmortise.home=FOLDER package. -->
    <mortise.home>${project.basedir}/../..</mortise.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>mortise-sdk</id>
      <url>file://${mortise.home}/sdk</url>
    </repository>
  </repositories>

  <!-- The compiler is needed only for add-ons in source form. With JARs alone, mortise.runtime is enough. -->
  <dependencies>
    <dependency>
      <groupId>org.mortise</groupId>
      <artifactId>mortise.runtime.compiler</artifactId>
      <version>@version@</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>greeter</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <!-- Makes target/greeter.jar, which runs with java -jar. -->
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>greeter.Greeter</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
