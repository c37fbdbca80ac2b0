package mortise.scripting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.base.AddonTemplate;
import mortise.conventions.Names;

/** The templates for a new text. */
enum TextTemplate {
  GROOVY_SCRIPT("Script.groovy"),
  COMMANDS("Commands.txt"),
  JAVA_PANEL("Panel.java.txt"),
  JAVA_ADDON("Addon.java");

  private final String resource;

  TextTemplate(String resource) {
    this.resource = resource;
  }

  /** Returns a file name for a new text that is not yet taken in the folder. */
  Path freeFileIn(Path folder) {
    String[] parts = resource.split("\\.", -1);
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(
            number -> folder.resolve("My" + parts[0] + (number > 1 ? number : "") + "." + parts[1]))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the template's text, with the class name and the ids derived from the file's name. */
  String textFor(Path file) {
    String type = String.valueOf(file.getFileName()).split("\\.", 2)[0];
    String prefix = type.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    return new AddonTemplate(
            "local." + prefix, "local." + prefix, type, prefix, Names.title(prefix))
        .fill(
            this == JAVA_ADDON
                ? AddonTemplate.source()
                : AddonTemplate.text(
                    TextTemplate.class.getResourceAsStream("templates/" + resource)),
            Map.of());
  }
}
