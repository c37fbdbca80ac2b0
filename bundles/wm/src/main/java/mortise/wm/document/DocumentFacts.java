package mortise.wm.document;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mortise.api.context.DocumentInfo;
import mortise.data.file.RecentFiles;
import mortise.data.property.PathTarget;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Modals;
import mortise.wm.time.Jobs;

/** What add-ons, and the path {@code document}, can read about the open document. */
public final class DocumentFacts {
  private record Info(
      Optional<Path> file,
      boolean isModified,
      List<String> history,
      int step,
      List<Path> recent,
      List<Path> recoverable)
      implements DocumentInfo {}

  private final UndoHistory history;
  private final LastOperation lastOperation;
  private final Modals modals;
  private final Jobs jobs;
  private final OpenDocument document;
  private final RecentFiles recentFiles;
  private final Autosave autosave;

  public DocumentFacts(
      UndoHistory history,
      LastOperation lastOperation,
      Modals modals,
      Jobs jobs,
      OpenDocument document,
      RecentFiles recentFiles,
      Autosave autosave) {
    this.history = history;
    this.lastOperation = lastOperation;
    this.modals = modals;
    this.jobs = jobs;
    this.document = document;
    this.recentFiles = recentFiles;
    this.autosave = autosave;
  }

  public DocumentInfo info() {
    return new Info(
        document.file(),
        document.isModified(),
        history.labels(),
        history.position(),
        recentFiles.list(),
        autosave.recoverable());
  }

  /** What the path {@code document} shows. */
  public PathTarget place() {
    DocumentInfo info = info();
    var facts = new LinkedHashMap<String, Object>();
    facts.put("path", info.file());
    facts.put("modified", info.isModified());
    facts.put("history", info.history());
    facts.put("step", info.step());
    facts.put("last_command", lastOperation.command());
    facts.put("modal", modals.ids());
    facts.put("modal_status", modals.hints().status());
    facts.put("modal_pointer", modals.hints().pointer().name());
    facts.put(
        "jobs",
        jobs.running().stream()
            .map(job -> new TreeMap<>(Map.of("label", job.label(), "percent", job.percent())))
            .toList());
    facts.put("recent", info.recent());
    facts.put("recoverable", info.recoverable());
    return PathTarget.of(facts);
  }
}
