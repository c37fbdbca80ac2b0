package mortise.scripting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.base.AddonTemplate;
import mortise.naming.Names;

/** What a new text starts as. */
enum Template {
  GROOVY_SCRIPT("Script.groovy"),
  COMMANDS("Commands.txt"),
  JAVA_PANEL("Panel.java.txt"),
  JAVA_ADDON("Addon.java");

  private final String resource;

  Template(String resource) {
    this.resource = resource;
  }

  /** The file that a new one gets in a folder. */
  Path freeFileIn(Path folder) {
    String[] parts = resource.split("\\.", -1);
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(
            number -> folder.resolve("My" + parts[0] + (number > 1 ? number : "") + "." + parts[1]))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  /** Its text, for an add-on that is named after a file. */
  String textFor(Path file) {
    String type = String.valueOf(file.getFileName()).split("\\.", 2)[0];
    String prefix = type.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    return new AddonTemplate(
            "local." + prefix, "local." + prefix, type, prefix, Names.title(prefix))
        .fill(
            this == JAVA_ADDON
                ? AddonTemplate.source()
                : AddonTemplate.text(Template.class.getResourceAsStream("templates/" + resource)),
            Map.of());
  }
}
