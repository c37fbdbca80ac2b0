package mortise.addons.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.service.component.ComponentConstants;

/**
 * Reads the XML that describes a resolved bundle's components, which needs no component runtime.
 */
public final class ComponentFiles {
  private static final Pattern REFERENCE_TO_API =
      Pattern.compile("reference\\s[^>]*mortise\\.api\\.");

  private static final Pattern FORMAT =
      Pattern.compile("/xmlns/scr/v(\\d{1,4}\\.\\d{1,4}\\.\\d{1,4})");

  private final List<String> texts;

  /** Reads each XML file in the folders that the header {@code Service-Component} names. */
  public ComponentFiles(Bundle bundle) {
    texts = textsOf(bundle);
  }

  /** Whether any component refers to a service of Mortise's API. The manifest need not say so. */
  public boolean referToContributions() {
    return texts.stream().anyMatch(REFERENCE_TO_API.asPredicate());
  }

  /** The newest version of Declarative Services that a description is written for. */
  Version newestFormat() {
    return texts.stream()
        .map(FORMAT::matcher)
        .filter(Matcher::find)
        .map(format -> Version.parseVersion(format.group(1)))
        .max(Comparator.naturalOrder())
        .orElse(Version.emptyVersion);
  }

  private static List<String> textsOf(Bundle bundle) {
    String header = bundle.getHeaders("").get(ComponentConstants.SERVICE_COMPONENT);
    return Stream.ofNullable(header)
        .flatMap(paths -> Stream.of(paths.split(",", -1)))
        .map(path -> path.substring(0, path.lastIndexOf('/') + 1).strip())
        .distinct()
        .flatMap(
            folder ->
                Stream.ofNullable(
                    bundle.findEntries(folder.isEmpty() ? "/" : folder, "*.xml", false)))
        .flatMap(files -> Collections.list(files).stream())
        .map(ComponentFiles::read)
        .toList();
  }

  private static String read(URL file) {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new MortiseException(
          "its file " + file.getPath() + " cannot be read: " + Messages.cause(e) + ".", e);
    }
  }
}
