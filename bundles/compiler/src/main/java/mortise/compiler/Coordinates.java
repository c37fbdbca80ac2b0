package mortise.compiler;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.Messages;

/**
 * Names a Maven artifact. It is written {@code GROUP:ARTIFACT:VERSION}, which {@code :CLASSIFIER}
 * may follow, and {@code @pom} for an artifact that only lists others.
 */
public record Coordinates(
    String group, String artifact, String version, String classifier, String type) {
  private static final Pattern TEXT =
      Pattern.compile(
          "(\\w[\\w.-]*):(\\w[\\w.-]*):(\\w[\\w.+-]*)(?::(\\w[\\w.-]*))?(?:@(jar|pom))?");

  /** Reads coordinates, and throws with the cause if they are malformed. */
  public static Coordinates parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      throw new MortiseException(
          "its library " + Messages.quote(text) + " must be written as GROUP:ARTIFACT:VERSION.");
    }
    return new Coordinates(
        parts.group(1),
        parts.group(2),
        parts.group(3),
        Objects.requireNonNullElse(parts.group(4), ""),
        Objects.requireNonNullElse(parts.group(5), "jar"));
  }
}
