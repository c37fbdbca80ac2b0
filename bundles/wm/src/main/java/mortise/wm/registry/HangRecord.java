package mortise.wm.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Reports;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reports an add-on's code that cannot be stopped. The user will have to end the process, so the
 * report is also kept in the profile for the next start.
 */
public final class HangRecord {
  private static final Logger LOG = LoggerFactory.getLogger(HangRecord.class);

  private final BundleContext context;
  private final Reports reports;
  private final Path file;

  public HangRecord(BundleContext context, Reports reports, Path profile) {
    this.context = context;
    this.reports = reports;
    this.file = profile.resolve("logs").resolve("hang.txt");
  }

  /** Tells the user of a hang that an earlier run has recorded, once. */
  public void reportEarlier() {
    try {
      if (Files.exists(file)) {
        reports.warn(
            "In the last run, "
                + new String(Files.readAllBytes(file), UTF_8)
                + " hung and could not be stopped.");
        clear();
      }
    } catch (IOException e) {
      LOG.warn("Cannot read {}", file, e);
    }
  }

  /**
   * Records where a thread hangs, and returns the message. The result is empty if the thread is in
   * no add-on's code, since the host's own work always ends.
   */
  Optional<String> write(Thread thread) {
    StackTraceElement[] frames = thread.getStackTrace();
    Optional<String> addon = Faults.addonIn(context, List.of(frames));
    if (addon.isEmpty()) {
      return addon;
    }
    String cause =
        thread.getState() == Thread.State.RUNNABLE
            ? "it is in native code or in Java's own"
            : "it waits for a lock";
    String message =
        "Cannot stop "
            + addon.get()
            + ": "
            + cause
            + ". If it does not return, end Mortise and start it again.";
    var trace = new Exception("The main loop hangs here.");
    trace.setStackTrace(frames);
    reports.error(new MortiseException(message, trace));
    try {
      SafeFiles.replace(file, addon.get().getBytes(UTF_8));
    } catch (IOException e) {
      LOG.warn("Cannot write {}", file, e);
    }
    return Optional.of(message);
  }

  void clear() {
    file.toFile().delete();
  }
}
