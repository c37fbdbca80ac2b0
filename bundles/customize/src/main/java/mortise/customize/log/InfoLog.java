package mortise.customize.log;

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
import mortise.data.document.DocumentFile;
import mortise.data.file.LiveFile;
import mortise.data.property.Schema;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.wm.document.OpenDocument;
import mortise.wm.loop.Redraws;
import mortise.wm.model.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.InstalledAddons;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.CommittedCall;
import mortise.wm.transaction.HistoryListener;
import mortise.wm.transaction.Transactions;

/**
 * The Info log: all that has happened since the host started, in a form that makes it happen again.
 */
public final class InfoLog implements HistoryListener {
  private static final int MAX_LINES = 100_000;
  private static final long MAX_CHARACTERS = 1 << 25;

  /** Even in the widest encoding it stays below the limit on a script's lines. */
  static final int LONGEST_LINE = 300_000;

  private final Redraws redraws;
  private final Registry registry;
  private final Store store;
  private final InstalledAddons addons;
  private final Transactions transactions;
  private final OpenDocument document;
  private final Path profile;
  private final List<LogLine> lines = new ArrayList<>();
  private final Set<String> everEnabled = new HashSet<>();

  /** The names of the passwords, by the id of each add-on whose preferences have been used. */
  private final Map<String, Set<String>> secrets = new HashMap<>();

  private ReplayBaseline start = ReplayBaseline.NONE;
  private long characters;
  private int numbered;
  private int cleared;
  private int version;
  private Set<Integer> selected = Set.of();

  public InfoLog(
      Redraws redraws,
      Registry registry,
      Store store,
      InstalledAddons addons,
      Transactions transactions,
      OpenDocument document,
      Path profile) {
    this.profile = profile;
    this.redraws = redraws;
    this.registry = registry;
    this.store = store;
    this.addons = addons;
    this.transactions = transactions;
    this.document = document;
  }

  @Override
  public Optional<CallTicket> callCommitted(CommittedCall call) {
    Call shown = call.shown();
    if (call.operator().owner().builtIn() && !LogPolicy.isRecorded(shown)) {
      return Optional.empty();
    }
    String text = CommandText.format(shown);
    if (call.step().isEmpty() && isRetyped(shown)) {
      characters -= lines.remove(lines.size() - 1).text().length();
    }
    String whole = shown.equals(call.whole()) ? text : CommandText.format(call.whole());
    return Optional.of(
        new LineTicket(
            append(
                new LogLine(++numbered, text, whole, call.label(), statusOf(call), call.step()))));
  }

  @Override
  public boolean canReplay(Contribution<Operator> operator) {
    return !LogPolicy.isAside(operator);
  }

  @Override
  public void undoneForRerun() {
    append(
        new LogLine(++numbered, "ed.undo", "ed.undo", "", LogLine.Status.LIVE, Optional.empty()));
  }

  /** Records an empty step, so that the undo history of a replay has as many steps as this one. */
  @Override
  public void secretStepMade(String label) {
    changedWithoutCall(label, new Change(Node.EMPTY, Node.EMPTY), false);
  }

  /** Hears of a new document. What came before it matters only if it began with none. */
  @Override
  public void documentCreated() {
    if (start.equals(ReplayBaseline.NONE) || start.document().isPresent()) {
      start = ReplayBaseline.of(store, addons.all(), Math.max(0, numbered - 1), Optional.empty());
      addonsChanged();
    }
  }

  /** Hears of a document from a file, before any handler has changed it. */
  @Override
  public void documentOpened(Path file, DocumentFile read) {
    start =
        ReplayBaseline.of(
            store,
            addons.all(),
            numbered,
            Optional.of(
                new ReplayBaseline.Document(read, Optional.of(file), LiveFile.stampOf(file))));
  }

  /** Hears that the history has moved, perhaps to a step that a replay does not have. */
  @Override
  public void historyMoved() {
    if (start.document().filter(document -> document.file().isEmpty()).isPresent()) {
      cut();
    }
  }

  @Override
  public void addonsChanged() {
    addons.all().stream()
        .filter(addon -> addon.state() == AddonState.ENABLED)
        .forEach(addon -> everEnabled.add(addon.id()));
  }

  /** Before an add-on leaves: notes what only its declarations can tell. */
  public void rememberSecrets() {
    for (Contribution<AddonPreferences> settings : registry.all(Role.PREFERENCES)) {
      settings
          .declared(Schema.class)
          .ifPresent(
              schema ->
                  secrets
                      .computeIfAbsent(settings.owner().id(), id -> new HashSet<>())
                      .addAll(ReplayScriptWriter.secretsOf(schema)));
    }
  }

  /** The lines that have not been cleared away. */
  public List<LogLine> shown() {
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
    redraws.request();
  }

  public LogExcerpt selection() {
    return new LogExcerpt(
        selected.isEmpty()
            ? List.of()
            : lines.stream().filter(line -> selected.contains(line.number())).toList());
  }

  /** Writes the script, and returns the copy of a document that had to be written beside it. */
  public Optional<Path> save(Path file) throws IOException {
    if (!lines.isEmpty() && lines.get(lines.size() - 1).status() == LogLine.Status.CHANGE) {
      settle(lines.get(lines.size() - 1));
    }
    rememberSecrets();
    return new ReplayScriptWriter(registry, store, profile, start, everEnabled, secrets)
        .write(lines, file);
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
    LogLine last = lines.get(lines.size() - 1);
    return (path.startsWith("lists[") || path.startsWith(GroupType.WINDOW_MANAGER + "."))
        && !last.changed()
        && last.text()
            .startsWith(CommandText.format(Call.of(call.operator()).set("path", path)) + " ");
  }

  @Override
  public void changedWithoutCall(String label, Change change, boolean joins) {
    LogLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (!joins || last == null || last.status() != LogLine.Status.CHANGE || !last.extend(change)) {
      var line =
          new LogLine(
              ++numbered,
              Messages.oneLine(label) + " changed the document",
              "",
              label,
              LogLine.Status.CHANGE,
              Optional.of(change));
      if (joins) {
        line.join();
      }
      append(line);
    }
  }

  private LogLine append(LogLine line) {
    Optional<LogLine> open =
        lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1));
    lines.add(line);
    version++;
    characters += line.text().length();
    open.filter(last -> last.status() == LogLine.Status.CHANGE).ifPresent(this::settle);
    if (lines.size() > MAX_LINES || characters > MAX_CHARACTERS) {
      lines.subList(0, (lines.size() + 1) / 2).clear();
      characters = lines.stream().mapToLong(kept -> kept.text().length()).sum();
      cutSoon();
    } else if (line.text().length() > LONGEST_LINE) {
      cutSoon();
    }
    return line;
  }

  private void settle(LogLine line) {
    int length = line.settle();
    characters += length;
    if (length > LONGEST_LINE) {
      line.dropPatch();
      cutSoon();
    }
  }

  private void cutSoon() {
    transactions.whenIdle(this::cut);
  }

  /** Makes the script start from the document as it is now. */
  private void cut() {
    start =
        ReplayBaseline.of(
            store,
            addons.all(),
            numbered,
            Optional.of(new ReplayBaseline.Document(document.snapshot(""), Optional.empty(), "")));
  }

  private static LogLine.Status statusOf(CommittedCall call) {
    if (LogPolicy.isAside(call.operator())) {
      return call.step().isEmpty() ? LogLine.Status.ASIDE : LogLine.Status.PATCHED;
    }
    return call.replayable() ? LogLine.Status.LIVE : LogLine.Status.PATCHED;
  }

  /** Updates a line when the kernel says what has become of its call. */
  private final class LineTicket implements CallTicket {
    private final LogLine line;

    LineTicket(LogLine line) {
      this.line = line;
    }

    @Override
    public boolean isReplayed() {
      return line.status() == LogLine.Status.LIVE;
    }

    @Override
    public void ended(boolean succeeded) {
      if (!succeeded) {
        line.setStatus(LogLine.Status.FAILED);
        version++;
      }
      settle(line);
    }

    @Override
    public void jobDisturbed() {
      line.setStatus(LogLine.Status.PATCHED);
      version++;
    }
  }
}
