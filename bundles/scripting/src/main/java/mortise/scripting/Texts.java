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
import mortise.wm.WindowManager;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * The files that are open in the text editor. They, and edits that have not been saved, outlast the
 * host.
 */
@Component(service = Texts.class)
public final class Texts {
  private static final Duration DELAY = Duration.ofSeconds(1);

  /**
   * An open file, as the profile keeps it.
   *
   * @param stamp that of the file that the draft was made from; empty if there is no draft
   */
  record Entry(String path, String draft, String stamp) {}

  final WindowManager host;

  private final LiveFile<List<Entry>> file;

  /** The one in view is last. */
  private final List<Text> open = new CopyOnWriteArrayList<>();

  private final Set<String> known = ConcurrentHashMap.newKeySet();
  private boolean loaded;
  private volatile boolean due;

  @Activate
  public Texts(@Reference WindowManager host) {
    this.host = host;
    this.file =
        new LiveFile<>(
            new JsonFile(host.profile().resolve("texts.json"), 1),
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
            host.reports()::warn);
  }

  /** Where new texts are made. */
  Path folder() {
    return host.profile().resolve("texts");
  }

  List<Text> all() {
    if (!loaded) {
      loaded = true;
      file.get().forEach(this::resume);
    }
    return open;
  }

  Optional<Text> active() {
    return all().stream().reduce((first, later) -> later);
  }

  /** Brings a file into view, and opens it if it is not open. */
  Text show(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    Text text =
        all().stream()
            .filter(other -> other.file.equals(absolute))
            .findFirst()
            .orElseGet(
                () -> {
                  var opened = new Text(absolute);
                  opened.load();
                  return opened;
                });
    open.remove(text);
    open.add(text);
    known.add(absolute.toString());
    changed();
    return text;
  }

  void close(Text text) {
    open.remove(text);
    changed();
  }

  /** Draws again, and soon notes in the profile how things stand. */
  void changed() {
    host.redraws().request();
    if (!due) {
      due = true;
      host.clock().after(DELAY, this::keep);
    }
  }

  /** Leaves the texts that only other hosts have open as they are. */
  @Deactivate
  void keep() {
    if (due) {
      due = false;
      try {
        file.change(
            entries ->
                Stream.concat(
                        entries.stream().filter(entry -> !known.contains(entry.path())),
                        open.stream().map(Text::toEntry))
                    .toList());
      } catch (MortiseException unsaved) {
        host.reports().warn(unsaved.getMessage());
      }
    }
  }

  private void resume(Entry entry) {
    try {
      var text = new Text(SafeFiles.pathOf(entry.path()));
      if (Files.exists(text.file)) {
        text.load();
      }
      text.resume(entry);
      known.add(entry.path());
      if (Files.exists(text.file) || text.isModified()) {
        open.add(text);
      }
    } catch (MortiseException unreadable) {
      host.reports().warn(unreadable.getMessage());
    }
  }
}
