package mortise.addons.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mortise.addons.profile.Bisection;
import mortise.addons.profile.Installation;
import mortise.data.file.JsonFile;

/**
 * Keeps enabled add-ons from running, without changing their records, in safe mode and during a
 * search for a fault.
 */
public final class HeldOffAddons {
  private final JsonFile file;
  private final boolean safeMode;
  private final Consumer<String> warnings;
  private final Set<String> released = new HashSet<>();
  private volatile Optional<Bisection> search = Optional.empty();

  public HeldOffAddons(Path profile, boolean safeMode, Consumer<String> warnings) {
    this.file = Bisection.fileIn(profile);
    this.safeMode = safeMode;
    this.warnings = warnings;
  }

  public Path file() {
    return file.path();
  }

  public boolean isSafeMode() {
    return safeMode;
  }

  /** The search for a fault that is under way, if any. Any thread may call this. */
  public Optional<Bisection> search() {
    return search;
  }

  /** Reads the search again, since any host on the profile may have advanced it. */
  void read() throws IOException {
    Optional<Bisection> now = file.read(Bisection::read, warnings);
    if (!now.equals(search)) {
      released.clear();
    }
    search = now;
  }

  public void save(Optional<Bisection> next) throws IOException {
    if (next.isPresent()) {
      file.write(next.get().write());
    } else {
      Files.deleteIfExists(file.path());
    }
  }

  /** Stops holding off an add-on that the user has asked for by name, until the search changes. */
  public void release(String id) {
    released.add(id);
  }

  /** Why an add-on is held off; empty if it is not. */
  String reasonFor(Installation installation) {
    if (!installation.enabled() || released.contains(installation.id())) {
      return "";
    }
    return safeMode
        ? "Safe mode is on."
        : search
            .filter(step -> step.holdsOff(installation.id()))
            .map(step -> "The search for a fault holds it off.")
            .orElse("");
  }

  boolean letsRun(Installation installation) {
    return installation.enabled() && reasonFor(installation).isEmpty();
  }
}
