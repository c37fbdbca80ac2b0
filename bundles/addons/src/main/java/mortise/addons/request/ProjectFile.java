package mortise.addons.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.base.AddonTemplate;
import mortise.base.JarEntries;
import mortise.base.Messages;
import mortise.compiler.Coordinates;
import mortise.wm.loop.Reports;

/**
 * Writes a POM beside the source of an add-on, so that an IDE knows the API and the add-on's
 * libraries.
 */
public final class ProjectFile {
  private static final String MARK = "Written by \"mortise addon project\"";

  private final AddonBuilder builder;
  private final Reports reports;

  public ProjectFile(AddonBuilder builder, Reports reports) {
    this.builder = builder;
    this.reports = reports;
  }

  /**
   * Writes the POM for a source file or folder. A POM that this has not written itself is never
   * replaced.
   *
   * @param sdk the values from {@link AddonTemplate#sdkPlaceholders}
   */
  public void write(Path given, Map<String, String> sdk) {
    if (!Files.exists(given)) {
      throw new MortiseException(Messages.noSuchFile(given));
    }
    Path source = given.toAbsolutePath().normalize();
    boolean isFolder = Files.isDirectory(source);
    Path pom = isFolder ? source.resolve("pom.xml") : source.resolveSibling("pom.xml");
    Failures.attempt(
        "write a project file for " + source.getFileName(),
        () -> {
          if (Files.exists(pom) && !new String(Files.readAllBytes(pom), UTF_8).contains(MARK)) {
            throw new MortiseException(pom + " already exists.");
          }
          SourceSnapshot snapshot = SourceSnapshot.read(source);
          if (snapshot.files().keySet().stream().noneMatch(JarEntries::isSource)) {
            throw new MortiseException("it is no .java file or folder of them.");
          }
          var values = new HashMap<>(sdk);
          values.put(
              "SOURCES",
              isFolder
                  ? "**/*.java"
                  : AddonTemplate.escapeXml(String.valueOf(source.getFileName())));
          values.put("DEPENDENCIES", dependenciesOf(snapshot));
          String name =
              "addon-"
                  + String.valueOf(source.getFileName())
                      .replaceFirst("(?i)\\.java$", "")
                      .replaceAll("[^\\w-]", "_");
          Files.writeString(
              pom,
              AddonTemplate.of(name)
                  .fill(
                      AddonTemplate.text(ProjectFile.class.getResourceAsStream("pom.xml.txt")),
                      values));
        });
    reports.print(pom.toString());
    reports.info(
        "Open it as a project in your IDE. Write it again when the add-on's libraries change.");
  }

  private String dependenciesOf(SourceSnapshot snapshot) throws IOException {
    var xml = new StringBuilder();
    for (String text : builder.declaredLibraries(snapshot)) {
      Coordinates library = Coordinates.parse(text);
      xml.append(
          dependency(
              library.group(),
              library.artifact(),
              library.version(),
              (library.classifier().isEmpty() ? "" : element("classifier", library.classifier()))
                  + (library.type().equals("jar") ? "" : element("type", library.type()))));
    }
    snapshot.files().keySet().stream()
        .filter(name -> name.matches("(?is)libs?/.*\\.jar"))
        .forEach(
            jar ->
                xml.append(
                    dependency(
                        "local",
                        jar.replaceAll("[^\\w.-]", "_"),
                        "0",
                        element("scope", "system")
                            + element("systemPath", "${project.basedir}/" + jar))));
    return xml.toString();
  }

  private static String dependency(String group, String artifact, String version, String more) {
    return "    <dependency>\n"
        + element("groupId", group)
        + element("artifactId", artifact)
        + element("version", version)
        + more
        + "    </dependency>\n";
  }

  private static String element(String name, String text) {
    return "      <" + name + ">" + AddonTemplate.escapeXml(text) + "</" + name + ">\n";
  }
}
