package mortise.wm.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mortise.api.addon.AddonPreferences;
import mortise.api.addon.AddonState;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.GroupType;
import mortise.base.Messages;
import mortise.data.Change;
import mortise.data.Node;
import mortise.data.Schema;
import mortise.data.UndoHistory;
import mortise.data.file.DocumentFile;
import mortise.data.file.LiveFile;
import mortise.wm.WindowManager;
import mortise.wm.call.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/**
 * The Info log: all that has happened since the host started, in a form that makes it happen again.
 */
public final class Journal {
  private static final int MAX_LINES = 100_000;
  private static final long MAX_CHARACTERS = 1 << 25;

  /** Even in the widest encoding it stays below the limit on a script's lines. */
  static final int LONGEST_LINE = 300_000;

  private final WindowManager host;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> everEnabled = new HashSet<>();

  /** The names of the passwords, by the id of each add-on whose preferences have been used. */
  private final Map<String, Set<String>> secrets = new HashMap<>();

  private Start start = Start.NONE;
  private long characters;
  private int numbered;
  private int cleared;
  private int version;
  private Set<Integer> selected = Set.of();

  public Journal(WindowManager host) {
    this.host = host;
  }

  /**
   * Records a call that has committed.
   *
   * @param shown the call as the log spells it
   * @param whole the same as it would stand alone
   * @param standing {@code LIVE}, or {@code PATCHED} if the call would not do the same again
   */
  public Optional<Line> add(
      Contribution<Operator> operator,
      Call shown,
      Call whole,
      String label,
      Line.Standing standing,
      Optional<Change> step) {
    if (operator.owner().builtIn() && !Topics.isRecorded(shown)) {
      return Optional.empty();
    }
    String text = CommandText.format(shown);
    if (step.isEmpty() && isRetyped(shown)) {
      characters -= lines.remove(lines.size() - 1).text().length();
    }
    boolean aside = Topics.isAside(operator);
    return Optional.of(
        append(
            new Line(
                ++numbered,
                text,
                shown.equals(whole) ? text : CommandText.format(whole),
                label,
                !aside ? standing : step.isEmpty() ? Line.Standing.ASIDE : Line.Standing.PATCHED,
                step)));
  }

  /** Records the undoing that is part of running the last operation anew. */
  public void addUndo() {
    append(new Line(++numbered, "ed.undo", "ed.undo", "", Line.Standing.LIVE, Optional.empty()));
  }

  /** Records a step that must not be told, so that a replay's undo history stays in line. */
  public void addSecret(String label) {
    addChange(label, new Change(Node.EMPTY, Node.EMPTY), false);
  }

  /** Puts a change that no command would make again into the history, and records it. */
  public void push(String label, Object source, Change change) {
    UndoHistory history = host.history();
    if (!change.isEmpty()) {
      Node before = history.present();
      boolean joins = source.equals(history.source()) && history.position() == history.size() - 1;
      history.push(label, source, change);
      addChange(label, new Change(before, history.present()), joins);
    }
  }

  /**
   * Records what has been made part of the present step since the document was in an earlier state.
   */
  public void amended(String label, Node before) {
    if (!before.equals(host.history().present())) {
      addChange(label, new Change(before, host.history().present()), true);
    }
  }

  /** Hears that a line's effects are all in place. */
  public void ended(Line line, boolean well) {
    if (!well) {
      line.become(Line.Standing.FAILED);
      version++;
    }
    settle(line);
  }

  /** Hears that a line's job was cancelled or overtaken, which it would not be in a replay. */
  public void disturbed(Line line) {
    line.become(Line.Standing.PATCHED);
    version++;
  }

  /** Hears of a new document. What came before it matters only if it began with none. */
  public void created() {
    if (start.equals(Start.NONE) || start.document().isPresent()) {
      start = Start.of(host, Math.max(0, numbered - 1), Optional.empty());
      addonsChanged();
    }
  }

  /** Hears of a document from a file, before any handler has changed it. */
  public void opened(Path file, DocumentFile read) {
    start =
        Start.of(
            host,
            numbered,
            Optional.of(new Start.Document(read, Optional.of(file), LiveFile.stampOf(file))));
  }

  /** Hears that the history has moved, perhaps to a step that a replay does not have. */
  public void rewound() {
    if (start.document().filter(document -> document.file().isEmpty()).isPresent()) {
      cut();
    }
  }

  public void addonsChanged() {
    host.data().addons().stream()
        .filter(addon -> addon.state() == AddonState.ENABLED)
        .forEach(addon -> everEnabled.add(addon.id()));
  }

  /** Before an add-on leaves: notes what only its declarations can tell. */
  public void rememberSecrets() {
    for (Contribution<AddonPreferences> settings : host.registry().all(Role.PREFERENCES)) {
      settings
          .declared(Schema.class)
          .ifPresent(
              schema ->
                  secrets
                      .computeIfAbsent(settings.owner().id(), id -> new HashSet<>())
                      .addAll(Recipe.secretsOf(schema)));
    }
  }

  /** The lines that have not been cleared away. */
  public List<Line> shown() {
    int first =
        lines.isEmpty() || lines.get(0).number() > cleared
            ? 0
            : (int) lines.stream().takeWhile(line -> line.number() <= cleared).count();
    return Collections.unmodifiableList(lines.subList(first, lines.size()));
  }

  /** Differs whenever {@link #shown} does. */
  public int version() {
    return version;
  }

  /** Empties the view. A script still has the lines, since later ones build on them. */
  public void clear() {
    cleared = numbered;
    version++;
    select(Set.of());
  }

  /** The numbers of the selected lines. */
  public Set<Integer> selected() {
    return selected;
  }

  public void select(Set<Integer> numbers) {
    selected = Set.copyOf(numbers);
    host.changed();
  }

  public Excerpt selection() {
    return new Excerpt(
        selected.isEmpty()
            ? List.of()
            : lines.stream().filter(line -> selected.contains(line.number())).toList());
  }

  /** Writes the script, and returns the copy of a document that had to be written beside it. */
  public Optional<Path> save(Path file) throws IOException {
    if (!lines.isEmpty() && lines.get(lines.size() - 1).standing() == Line.Standing.CHANGE) {
      settle(lines.get(lines.size() - 1));
    }
    rememberSecrets();
    return new Recipe(host, start, everEnabled, secrets).write(lines, file);
  }

  /**
   * A field of interface state is set at each keystroke, and only its last value is worth a line.
   */
  private boolean isRetyped(Call call) {
    if (lines.isEmpty()
        || !call.operator().equals("wm.context_set")
        || call.arguments().size() != 2) {
      return false;
    }
    String path = String.valueOf(call.arguments().get("path"));
    Line last = lines.get(lines.size() - 1);
    return (path.startsWith("lists[") || path.startsWith(GroupType.WINDOW_MANAGER + "."))
        && !last.changed()
        && last.text()
            .startsWith(CommandText.format(Call.of(call.operator()).set("path", path)) + " ");
  }

  private void addChange(String label, Change change, boolean joins) {
    Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (!joins || last == null || last.standing() != Line.Standing.CHANGE || !last.extend(change)) {
      var line =
          new Line(
              ++numbered,
              Messages.oneLine(label) + " changed the document",
              "",
              label,
              Line.Standing.CHANGE,
              Optional.of(change));
      if (joins) {
        line.join();
      }
      append(line);
    }
  }

  private Line append(Line line) {
    Optional<Line> open =
        lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1));
    lines.add(line);
    version++;
    characters += line.text().length();
    open.filter(last -> last.standing() == Line.Standing.CHANGE).ifPresent(this::settle);
    if (lines.size() > MAX_LINES || characters > MAX_CHARACTERS) {
      lines.subList(0, (lines.size() + 1) / 2).clear();
      characters = lines.stream().mapToLong(kept -> kept.text().length()).sum();
      cutSoon();
    } else if (line.text().length() > LONGEST_LINE) {
      cutSoon();
    }
    return line;
  }

  private void settle(Line line) {
    int length = line.settle();
    characters += length;
    if (length > LONGEST_LINE) {
      line.dropPatch();
      cutSoon();
    }
  }

  private void cutSoon() {
    host.transactions().whenIdle(this::cut);
  }

  /** Makes the script start from the document as it is now. */
  private void cut() {
    start =
        Start.of(
            host,
            numbered,
            Optional.of(new Start.Document(host.documents().snapshot(""), Optional.empty(), "")));
  }
}
