package mortise.addons.source;

import aQute.bnd.version.maven.ComparableVersion;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/** The versions of add-ons, which may be written in OSGi's way or in Maven's. */
public final class Versions {
  private static final Pattern VERSION =
      Pattern.compile(
          "(\\d{1,10})(?:\\.(\\d{1,10}))?(?:\\.(\\d{1,10}))?(?:(?:[-+]|(?<=\\.\\d{1,10}\\.\\d{1,10})\\.|\\.(?=[A-Za-z]))([\\w-][\\w.+-]*))?");

  private Versions() {}

  /** Returns the version without spaces around it, and throws unless it is valid. */
  public static String check(String version) {
    var unused = toOsgi(version);
    return version.strip();
  }

  /** Converts a version to OSGi's form, in which {@code 2.0-beta.10} is {@code 2.0.0.beta_10}. */
  public static Version toOsgi(String version) {
    Matcher parts = VERSION.matcher(version.isBlank() ? "0" : version.strip());
    try {
      if (parts.matches()) {
        return new Version(
            numberOf(parts.group(1)),
            numberOf(parts.group(2)),
            numberOf(parts.group(3)),
            Objects.requireNonNullElse(parts.group(4), "").replace('.', '_').replace('+', '_'));
      }
    } catch (NumberFormatException e) {
      throw invalid(version);
    }
    throw invalid(version);
  }

  /** Like {@link #toOsgi}, for a text that may be no version. The result is then empty. */
  static Optional<Version> tryToOsgi(String text) {
    try {
      return Optional.of(toOsgi(text));
    } catch (MortiseException invalid) {
      return Optional.empty();
    }
  }

  /**
   * Orders versions as Maven does. A release comes after its alphas, betas, release candidates and
   * snapshots, and the numbers in a qualifier are compared as numbers.
   */
  public static int compare(String one, String other) {
    Version left = toOsgi(one);
    Version right = toOsgi(other);
    int order = withoutQualifier(left).compareTo(withoutQualifier(right));
    return order != 0 || left.equals(right)
        ? order
        : qualifierOf(left).compareTo(qualifierOf(right));
  }

  private static Version withoutQualifier(Version version) {
    return new Version(version.getMajor(), version.getMinor(), version.getMicro());
  }

  /**
   * The qualifier with one kind of separator, so that {@code beta9} and {@code beta.10} compare as
   * 9 and 10.
   */
  private static ComparableVersion qualifierOf(Version version) {
    return new ComparableVersion(
        version.getQualifier().isEmpty() ? "1" : "1-" + version.getQualifier().replace('_', '-'));
  }

  private static int numberOf(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static MortiseException invalid(String version) {
    return new MortiseException(
        "its version "
            + Messages.quote(version)
            + " must look like 1.2.0, 1.2-SNAPSHOT or 2.0.0-beta.1.");
  }
}
