package mortise.launch;

import java.io.File;
import java.util.List;
import java.util.Map;
import mortise.base.Session;

/** The work of {@code addon check}, in a host on a throw-away profile. */
public final class CheckRun {
  private CheckRun() {}

  /**
   * Checks an add-on, and throws if there are findings.
   *
   * @param others the sources to install first, and the ids of bundled add-ons to enable first
   * @param allowed the kinds of findings to leave out
   */
  public static void run(
      Session session, String source, List<String> others, List<String> allowed, boolean json) {
    for (String other : others) {
      boolean isId =
          !new File(other).exists() && other.matches("(?i)[\\w.-]+(?<!\\.jar|\\.java|\\.zip)");
      session.call(isId ? "addon.enable" : "addon.install", Map.of(isId ? "id" : "path", other));
    }
    session.call(
        "addon.check", Map.of("path", source, "json", json, "allow", String.join(",", allowed)));
  }
}
