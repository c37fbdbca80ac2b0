package mortise.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the build has noted about a built-in bundle, so that a start need not open its JAR. The file
 * {@value #FILE} has four lines for each bundle, one for each of the values below, with tabs
 * between the texts of a list.
 *
 * @param file the name of the JAR
 * @param startsAtLaunch false if the bundle has nothing to do until something needs it
 * @param headers the names and values of the headers with which the command line installs the
 *     bundle, in turn
 * @param services the bundle's part of the {@link mortise.base.ServiceIndex}
 */
public record IndexedBundle(
    String file, boolean startsAtLaunch, List<String> headers, List<String> services) {
  /** The name of the file that lists the bundles. */
  public static final String FILE = "bundles.index";

  private static final int LINES = 4;

  /** Reads the index file. */
  static List<IndexedBundle> readAll(InputStream in) throws IOException {
    String[] lines = new String(in.readAllBytes(), UTF_8).split("\n", -1);
    if (lines.length % LINES != 1) {
      throw new IOException(FILE + " is damaged");
    }
    var bundles = new ArrayList<IndexedBundle>();
    for (int at = 0; at + LINES < lines.length; at += LINES) {
      bundles.add(
          new IndexedBundle(
              lines[at],
              Boolean.parseBoolean(lines[at + 1]),
              split(lines[at + 2]),
              split(lines[at + 3])));
    }
    return bundles;
  }

  /** Returns this bundle's lines of the index file. */
  public String toLines() {
    return file + "\n" + startsAtLaunch + "\n" + join(headers) + "\n" + join(services) + "\n";
  }

  Map<String, String> headersByName() {
    var byName = new HashMap<String, String>();
    for (int at = 0; at + 1 < headers.size(); at += 2) {
      byName.put(headers.get(at), headers.get(at + 1));
    }
    return byName;
  }

  private String join(List<String> texts) {
    if (texts.stream().anyMatch(text -> text.contains("\t") || text.contains("\n"))) {
      throw new IllegalArgumentException(
          "A header or service property of " + file + " has a tab or a line break.");
    }
    return String.join("\t", texts);
  }

  private static List<String> split(String line) {
    return line.isEmpty() ? List.of() : Arrays.asList(line.split("\t", -1));
  }
}
