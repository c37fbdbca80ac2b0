package mortise.wm.registry;

import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.AddonLocations;
import mortise.base.Messages;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Describes exceptions from an add-on's code for the user. */
public final class Faults {
  private static final int MAX_CAUSES = 20;
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");
  private static final int CLASS_VERSION_OFFSET = 44;

  private Faults() {}

  /**
   * Describes the exception in one line, with the innermost source line that belongs to the bundle.
   */
  public static String describe(Throwable thrown, Bundle bundle) {
    Matcher classFile = CLASS_VERSION.matcher(String.valueOf(thrown.getMessage()));
    if (thrown instanceof UnsupportedClassVersionError && classFile.find()) {
      return "it needs Java "
          + (Integer.parseInt(classFile.group(1)) - CLASS_VERSION_OFFSET)
          + " or later, and this is Java "
          + Runtime.version().feature();
    }
    if (thrown instanceof OutOfMemoryError memory) {
      return Messages.outOfMemory(memory) + placeIn(bundle, List.of(thrown.getStackTrace()));
    }
    Throwable cause = thrown;
    for (int i = 0; i < MAX_CAUSES && cause.getMessage() == null && cause.getCause() != null; i++) {
      cause = cause.getCause();
    }
    Throwable shown =
        cause instanceof UncheckedIOException wrapper
                && wrapper.getCause() instanceof FileSystemException inner
            ? inner
            : cause;
    String what =
        shown instanceof MortiseException
            ? String.valueOf(shown.getMessage())
            : shown instanceof FileSystemException file
                ? Messages.cause(file)
                : shown.getClass().getSimpleName()
                    + (shown.getMessage() == null ? "" : ": " + shown.getMessage());
    return Messages.oneLine(what) + placeIn(bundle, List.of(cause.getStackTrace()));
  }

  /**
   * Returns the file and line of the first frame that belongs to the bundle, in parentheses; empty
   * if no frame does.
   */
  public static String placeIn(Bundle bundle, List<StackTraceElement> frames) {
    return frames.stream()
        .filter(frame -> frame.getFileName() != null && bundle.getState() != Bundle.UNINSTALLED)
        .filter(frame -> bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null)
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  /** Names the innermost add-on on a stack, with its file and line; empty if there is none. */
  public static Optional<String> addonIn(BundleContext context, List<StackTraceElement> frames) {
    List<Bundle> addons = Stream.of(context.getBundles()).filter(AddonLocations::isAddon).toList();
    for (StackTraceElement frame : frames) {
      for (Bundle addon : addons) {
        String place = placeIn(addon, List.of(frame));
        if (!place.isEmpty()) {
          return Optional.of("the add-on " + addon.getSymbolicName() + place);
        }
      }
    }
    return Optional.empty();
  }
}
