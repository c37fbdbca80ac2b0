package mortise.scripting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.data.file.CheckedJsonObject;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.transaction.Clock;

/**
 * The files that are open in the text editor. The list of files and their unsaved edits are kept in
 * the profile, so they survive a restart.
 */
final class OpenTexts {
  private static final Duration WRITE_DELAY = Duration.ofSeconds(1);

  /**
   * An open file, as the profile keeps it.
   *
   * @param stamp the stamp of the file when the draft was made from it; empty if there is no draft
   */
  record Entry(String path, String draft, String stamp) {}

  private final Reports reports;
  private final Redraws redraws;
  private final Clock clock;
  private final Path folder;

  private final LiveFile<List<Entry>> file;

  /** The active text, which the editor shows, is last. */
  private final List<OpenText> open = new CopyOnWriteArrayList<>();

  /** The paths that this host has had open. Other entries of the file belong to other hosts. */
  private final Set<String> knownPaths = ConcurrentHashMap.newKeySet();

  private boolean loaded;
  private volatile boolean isWritePending;

  OpenTexts(Path profile, Reports reports, Redraws redraws, Clock clock) {
    this.reports = reports;
    this.redraws = redraws;
    this.clock = clock;
    this.folder = profile.resolve("texts");
    this.file =
        new LiveFile<>(
            new JsonFile(profile.resolve("texts.json"), 1),
            List.of(),
            all ->
                all.objects("open").stream()
                    .map(
                        entry ->
                            new Entry(
                                entry.requireText("path"),
                                entry.text("draft"),
                                entry.text("stamp")))
                    .toList(),
            entries ->
                Map.of(
                    "open",
                    entries.stream()
                        .map(
                            entry ->
                                CheckedJsonObject.of(
                                    "path",
                                    entry.path(),
                                    "draft",
                                    entry.draft(),
                                    "stamp",
                                    entry.stamp()))
                        .toList()),
            reports::warn);
  }

  /** The folder in which new texts are created. */
  Path folder() {
    return folder;
  }

  List<OpenText> all() {
    if (!loaded) {
      loaded = true;
      file.get().forEach(this::restore);
    }
    return open;
  }

  Optional<OpenText> active() {
    return all().stream().reduce((first, later) -> later);
  }

  /** Makes a file the active text, and opens it if it is not open. */
  OpenText show(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    OpenText text =
        all().stream()
            .filter(other -> other.file.equals(absolute))
            .findFirst()
            .orElseGet(
                () -> {
                  var opened = new OpenText(absolute, reports::warn);
                  opened.load();
                  return opened;
                });
    open.remove(text);
    open.add(text);
    knownPaths.add(absolute.toString());
    changed();
    return text;
  }

  void close(OpenText text) {
    open.remove(text);
    changed();
  }

  /** Requests a redraw, and schedules a write of the open texts to the profile. */
  void changed() {
    redraws.request();
    if (!isWritePending) {
      isWritePending = true;
      clock.after(WRITE_DELAY, this::flush);
    }
  }

  /** Writes pending changes to the profile. Entries that only other hosts have open are kept. */
  void flush() {
    if (isWritePending) {
      isWritePending = false;
      try {
        file.change(
            entries ->
                Stream.concat(
                        entries.stream().filter(entry -> !knownPaths.contains(entry.path())),
                        open.stream().map(OpenText::toEntry))
                    .toList());
      } catch (MortiseException unsaved) {
        reports.warn(unsaved.getMessage());
      }
    }
  }

  private void restore(Entry entry) {
    try {
      var text = new OpenText(SafeFiles.pathOf(entry.path()), reports::warn);
      if (Files.exists(text.file)) {
        text.load();
      }
      text.restore(entry);
      knownPaths.add(entry.path());
      if (Files.exists(text.file) || text.isModified()) {
        open.add(text);
      }
    } catch (MortiseException unreadable) {
      reports.warn(unreadable.getMessage());
    }
  }
}
