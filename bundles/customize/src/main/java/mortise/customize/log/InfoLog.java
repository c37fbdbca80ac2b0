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
 * The Info log. It records what has happened since the host started, and can save that as a script
 * that replays it.
 */
public final class InfoLog implements HistoryListener {
  private static final int MAX_LINES = 100_000;
  private static final long MAX_CHARACTERS = 1 << 25;

  /**
   * The most characters that a replayed line may have. Even in the widest encoding, such a line
   * stays below the size limit on a script's lines.
   */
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

  private ReplayBaseline baseline = ReplayBaseline.NONE;
  private long characters;
  private int lastNumber;

  /** The number of the last line that the user has cleared from the view. */
  private int lastCleared;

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
    this.redraws = redraws;
    this.registry = registry;
    this.store = store;
    this.addons = addons;
    this.transactions = transactions;
    this.document = document;
    this.profile = profile;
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
    String standalone = shown.equals(call.whole()) ? text : CommandText.format(call.whole());
    return Optional.of(
        new LineTicket(
            append(
                new LogLine(
                    ++lastNumber, text, standalone, call.label(), statusOf(call), call.step()))));
  }

  @Override
  public boolean canReplay(Contribution<Operator> operator) {
    return !LogPolicy.isSkippedInReplay(operator);
  }

  @Override
  public void undoneForRerun() {
    append(
        new LogLine(
            ++lastNumber, "ed.undo", "ed.undo", "", LogLine.Status.REPLAYED, Optional.empty()));
  }

  /** Records an empty step, so that the undo history of a replay has as many steps as this one. */
  @Override
  public void secretStepMade(String label) {
    changedWithoutCall(label, new Change(Node.EMPTY, Node.EMPTY), false);
  }

  /**
   * Starts the replay at a new document, unless the replay already starts from a new document and
   * so can repeat everything since.
   */
  @Override
  public void documentCreated() {
    if (baseline.equals(ReplayBaseline.NONE) || baseline.document().isPresent()) {
      baseline =
          ReplayBaseline.of(store, addons.all(), Math.max(0, lastNumber - 1), Optional.empty());
      addonsChanged();
    }
  }

  /** Starts the replay from a file that was opened. No handler has changed the document yet. */
  @Override
  public void documentOpened(Path file, DocumentFile read) {
    baseline =
        ReplayBaseline.of(
            store,
            addons.all(),
            lastNumber,
            Optional.of(
                new ReplayBaseline.Document(read, Optional.of(file), LiveFile.stampOf(file))));
  }

  /**
   * If the replay starts from a snapshot, takes a new snapshot, because an undo or redo may have
   * reached a step that the replay does not have.
   */
  @Override
  public void historyMoved() {
    if (baseline.document().filter(document -> document.file().isEmpty()).isPresent()) {
      resetBaseline();
    }
  }

  @Override
  public void addonsChanged() {
    addons.all().stream()
        .filter(addon -> addon.state() == AddonState.ENABLED)
        .forEach(addon -> everEnabled.add(addon.id()));
  }

  /**
   * Notes which preferences are passwords. Call it before an add-on is withdrawn, since only the
   * add-on's declarations can tell.
   */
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

  /** The lines that the user has not cleared from the view. */
  List<LogLine> shown() {
    int first =
        lines.isEmpty() || lines.get(0).number() > lastCleared
            ? 0
            : (int) lines.stream().takeWhile(line -> line.number() <= lastCleared).count();
    return Collections.unmodifiableList(lines.subList(first, lines.size()));
  }

  /** A number that changes whenever {@link #shown} does. */
  int version() {
    return version;
  }

  /** Empties the view. A saved script still has the lines, since later lines depend on them. */
  void clear() {
    lastCleared = lastNumber;
    version++;
    select(Set.of());
  }

  /** The numbers of the selected lines. */
  Set<Integer> selected() {
    return selected;
  }

  void select(Set<Integer> numbers) {
    selected = Set.copyOf(numbers);
    redraws.request();
  }

  LogExcerpt selection() {
    return new LogExcerpt(
        selected.isEmpty()
            ? List.of()
            : lines.stream().filter(line -> selected.contains(line.number())).toList());
  }

  /**
   * Writes the replay script. If a copy of the starting document had to be written beside the
   * script, returns the copy's path.
   */
  Optional<Path> save(Path file) throws IOException {
    if (!lines.isEmpty() && lines.get(lines.size() - 1).status() == LogLine.Status.CHANGE) {
      releaseChange(lines.get(lines.size() - 1));
    }
    rememberSecrets();
    return new ReplayScriptWriter(registry, store, profile, baseline, everEnabled, secrets)
        .write(lines, file);
  }

  /**
   * Whether a call sets the same field of interface state as the last line did. Such a field is set
   * at each keystroke, and only its last value is worth a line.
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
        && !last.madeUndoStep()
        && last.text()
            .startsWith(CommandText.format(Call.of(call.operator()).set("path", path)) + " ");
  }

  @Override
  public void changedWithoutCall(String label, Change change, boolean joins) {
    LogLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (!joins || last == null || last.status() != LogLine.Status.CHANGE || !last.extend(change)) {
      var line =
          new LogLine(
              ++lastNumber,
              Messages.oneLine(label) + " changed the document",
              "",
              label,
              LogLine.Status.CHANGE,
              Optional.of(change));
      if (joins) {
        line.joinPreviousStep();
      }
      append(line);
    }
  }

  private LogLine append(LogLine line) {
    Optional<LogLine> previous =
        lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1));
    lines.add(line);
    version++;
    characters += line.text().length();
    previous.filter(last -> last.status() == LogLine.Status.CHANGE).ifPresent(this::releaseChange);
    if (lines.size() > MAX_LINES || characters > MAX_CHARACTERS) {
      lines.subList(0, (lines.size() + 1) / 2).clear();
      characters = lines.stream().mapToLong(kept -> kept.text().length()).sum();
      resetBaselineWhenIdle();
    } else if (line.text().length() > LONGEST_LINE) {
      resetBaselineWhenIdle();
    }
    return line;
  }

  private void releaseChange(LogLine line) {
    int length = line.releaseChange();
    characters += length;
    if (length > LONGEST_LINE) {
      line.dropPatch();
      resetBaselineWhenIdle();
    }
  }

  private void resetBaselineWhenIdle() {
    transactions.whenIdle(this::resetBaseline);
  }

  /** Makes the replay start from a snapshot of the document as it is now. */
  private void resetBaseline() {
    baseline =
        ReplayBaseline.of(
            store,
            addons.all(),
            lastNumber,
            Optional.of(new ReplayBaseline.Document(document.snapshot(), Optional.empty(), "")));
  }

  private static LogLine.Status statusOf(CommittedCall call) {
    if (LogPolicy.isSkippedInReplay(call.operator())) {
      return call.step().isEmpty() ? LogLine.Status.SKIPPED : LogLine.Status.PATCHED;
    }
    return call.replayable() ? LogLine.Status.REPLAYED : LogLine.Status.PATCHED;
  }

  /** Updates a line when the kernel says what has become of its call. */
  private final class LineTicket implements CallTicket {
    private final LogLine line;

    LineTicket(LogLine line) {
      this.line = line;
    }

    @Override
    public boolean isReplayed() {
      return line.status() == LogLine.Status.REPLAYED;
    }

    @Override
    public void ended(boolean succeeded) {
      if (!succeeded) {
        line.setStatus(LogLine.Status.FAILED);
        version++;
      }
      releaseChange(line);
    }

    @Override
    public void jobDisturbed() {
      line.setStatus(LogLine.Status.PATCHED);
      version++;
    }
  }
}
