package mortise.wm.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.base.Messages;
import mortise.base.TextLines;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/**
 * Reads the translations in a bundle. They lie where OSGi keeps a bundle's localization, by default
 * in {@code OSGI-INF/l10n/bundle_LANGUAGE.properties}.
 */
final class TranslationFiles {
  private static final int MAX_BYTES = 16 << 20;
  private static final ResourceBundle.Control RULES =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  /** A line such as "Move X = Verschieben", whose key would silently end at its first space. */
  private static final Pattern UNESCAPED_SPACE =
      Pattern.compile(
          "(?m)(?<!\\\\\\n)^\\h*+(?![#!])((?:[^=:\\s\\\\]|\\\\.)++\\h++[^=:\\s][^=\\n]*+)=.*");

  private TranslationFiles() {}

  /**
   * Returns a bundle's translations into a language. Those for a country, as in de_AT, override
   * those for the language.
   */
  static Map<String, String> read(Bundle bundle, Locale language, Consumer<String> warnings) {
    var texts = new HashMap<String, String>();
    String base = baseNameOf(bundle);
    for (Locale candidate : RULES.getCandidateLocales(base, language)) {
      String name = RULES.toBundleName(base, candidate) + ".properties";
      // The application's files are on its class path, and the system bundle has no entries.
      URL file =
          candidate.equals(Locale.ROOT)
              ? null
              : bundle.getBundleId() == 0 ? bundle.getResource(name) : bundle.getEntry(name);
      if (file != null) {
        read(file, name + " of " + bundle.getSymbolicName(), warnings)
            .forEach(
                (key, text) -> {
                  if (!text.toString().isBlank()) {
                    texts.putIfAbsent(key.toString(), text.toString());
                  }
                });
      }
    }
    return texts;
  }

  /** Returns the languages for which a bundle has a file. */
  static Stream<Locale> languagesOf(Bundle bundle) {
    String base = baseNameOf(bundle);
    Enumeration<String> paths =
        bundle.getBundleId() == 0
            ? null
            : bundle.getEntryPaths("/" + base.substring(0, base.lastIndexOf('/') + 1));
    return paths == null
        ? Stream.empty()
        : Collections.list(paths).stream()
            .filter(path -> path.startsWith(base + "_") && path.endsWith(".properties"))
            .map(
                path ->
                    Translations.localeOf(path.substring(base.length() + 1, path.lastIndexOf('.'))))
            .filter(locale -> !locale.getLanguage().isEmpty());
  }

  private static String baseNameOf(Bundle bundle) {
    return Objects.requireNonNullElse(
        bundle.getHeaders("").get(Constants.BUNDLE_LOCALIZATION),
        Constants.BUNDLE_LOCALIZATION_DEFAULT_BASENAME);
  }

  private static Properties read(URL file, String name, Consumer<String> warnings) {
    var texts = new Properties();
    try (InputStream in = file.openStream()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
      }
      Matcher mistake = UNESCAPED_SPACE.matcher(TextLines.decode(bytes, name, warnings));
      if (mistake.find()) {
        warnings.accept(
            name
                + " has the key "
                + Messages.quote(mistake.group(1).strip())
                + ", which was left out. Put a backslash before each space in a key.");
      }
      texts.load(new StringReader(mistake.replaceAll("")));
    } catch (IOException | IllegalArgumentException e) {
      warnings.accept(
          "The translations in "
              + name
              + " were not read: "
              + String.valueOf(e.getMessage()).replaceFirst("\\.$", "")
              + ".");
      texts.clear();
    }
    return texts;
  }
}
