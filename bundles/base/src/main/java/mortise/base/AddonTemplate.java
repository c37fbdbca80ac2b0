package mortise.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * The names that are derived from a new add-on's id, which fill the placeholders of the templates.
 *
 * @param prefix the start of the ids of the add-on's contributions
 */
public record AddonTemplate(
    String id, String packageName, String className, String prefix, String name) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]++(?:\\.[A-Za-z0-9_-]++)*+");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\$(ID|PACKAGE|CLASS|PREFIX|NAME|GROUP|VERSION|HOME|SDK|KOTLIN_PACKAGE|PROPERTIES|DEPENDENCIES|PLUGINS|SOURCES)");
  private static final int MAX_ID_LENGTH = 200;

  /**
   * Names that the prefix must avoid. The add-on's group is attached to the scene under its prefix,
   * so these are mostly the scene's own members.
   */
  private static final Pattern RESERVED_PREFIXES =
      Pattern.compile("objects|materials|cursor|active|fps|frame_.*|length.*|addons?|ops|scene");

  /** Derives the names from an id, and refuses an id that is malformed or reserved. */
  public static AddonTemplate of(String id) {
    if (id.length() > MAX_ID_LENGTH || !ID.matcher(id).matches()) {
      throw new CommandFailure(
          "The id "
              + Messages.quote(id)
              + " must be letters, digits, _ and -, in parts joined by dots, and at most "
              + MAX_ID_LENGTH
              + " long.");
    }
    if (id.matches("(mortise|java)(\\..*)?|application")) {
      throw new CommandFailure(
          "The id "
              + Messages.quote(id)
              + " is reserved. Start it with a name of your own, such as org.example.");
    }
    List<String> words =
        Stream.of(id.substring(id.lastIndexOf('.') + 1).split("[-_]|(?<=[a-z0-9])(?=[A-Z])", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .toList();
    String type = String.join("", words);
    String prefix = String.join("_", words).toLowerCase(Locale.ROOT);
    // A class name cannot start with a digit, or be a name that the templates already use.
    // Classes and packages become files and folders, so they avoid the names of Windows devices.
    boolean fits =
        type.matches("[A-Z].+")
            && !FileNames.isDevice(type)
            && !source().matches("(?s).*\\b" + type + "\\b(?<!\"" + type + ").*")
            && !type.matches("Test|LayoutNode|MortiseExtension|RegisterExtension");
    return new AddonTemplate(
        id,
        Stream.of(id.replace('-', '_').split("\\.", -1))
            .map(
                part -> SourceVersion.isName(part) && !FileNames.isDevice(part) ? part : "_" + part)
            .collect(joining(".")),
        fits ? type : "My" + type + "Addon",
        prefix.matches("[a-z].*") && !RESERVED_PREFIXES.matcher(prefix).matches()
            ? prefix
            : "my_" + prefix,
        words.isEmpty() ? id : String.join(" ", words));
  }

  /** Returns the template of an add-on's source, with its placeholders not yet filled. */
  public static String source() {
    return text(AddonTemplate.class.getResourceAsStream("Addon.java.txt"));
  }

  /** Reads a template that ships with the host, and closes the stream. */
  public static String text(@Nullable InputStream resource) {
    try (InputStream in = requireNonNull(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values with which a POM finds the SDK of the Mortise in a folder. */
  public static Map<String, String> sdkPlaceholders(Path distribution, String version) {
    String home = escapeXml(distribution.toAbsolutePath().normalize().toString());
    // Maven decodes percent signs in a repository's URL. A path that has one is therefore
    // written out escaped, in place of the property.
    return Map.of(
        "VERSION",
        version,
        "HOME",
        home,
        "SDK",
        home.contains("%") ? home.replace("%", "%25") : "${mortise.home}");
  }

  /** Makes a text safe as the content of an XML element. */
  public static String escapeXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  /** Replaces placeholders such as {@code $ID} in a text with these names and the extra values. */
  public String fill(String text, Map<String, String> more) {
    var values = new HashMap<>(more);
    values.putAll(
        Map.of(
            "ID", id, "PACKAGE", packageName, "CLASS", className, "PREFIX", prefix, "NAME", name));
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            placeholder ->
                Matcher.quoteReplacement(
                    requireNonNull(values.get(placeholder.group(1)), placeholder.group())));
  }
}
