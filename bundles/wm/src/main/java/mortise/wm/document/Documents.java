package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mortise.api.context.DocumentInfo;
import mortise.api.context.DocumentTemplate;
import mortise.api.context.MortiseException;
import mortise.api.context.Trigger;
import mortise.base.Messages;
import mortise.data.Contents;
import mortise.data.Node;
import mortise.data.Store;
import mortise.data.file.DocumentFile;
import mortise.data.file.RecentFiles;
import mortise.data.file.SafeFiles;
import mortise.wm.HostSettings;
import mortise.wm.Reports;
import mortise.wm.WindowManager;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import org.jspecify.annotations.Nullable;

/** Makes, opens and saves the document. Whatever changes it here runs outside any transaction. */
public final class Documents {
  private record Info(
      Optional<Path> file,
      boolean isModified,
      List<String> history,
      int step,
      List<Path> recent,
      List<Path> recoverable)
      implements DocumentInfo {}

  private final WindowManager host;
  private final RecentFiles recent;
  private final Autosave autosave;
  private final DataOwners owners;
  private Optional<Path> file = Optional.empty();

  /** The autosave that the document came from, which is kept until the document is saved. */
  private Optional<Path> recoveredFrom = Optional.empty();

  private @Nullable Node saved = Node.EMPTY;
  private boolean begun;
  private boolean saving;

  public Documents(WindowManager host, Path profile, Reports reports) {
    this.host = host;
    this.recent = new RecentFiles(profile, reports::warn);
    this.autosave = new Autosave(host, profile);
    this.owners = new DataOwners(host);
  }

  /** Reads a file, and leaves the open document alone. */
  public static DocumentFile read(Path path) {
    if (!Files.exists(path)) {
      throw new MortiseException(Messages.noSuchFile(path));
    }
    try {
      return DocumentFile.read(path);
    } catch (IOException e) {
      throw new MortiseException("Cannot open " + path + ": " + Messages.cause(e) + ".", e);
    }
  }

  public Autosave autosave() {
    return autosave;
  }

  public Optional<Path> file() {
    return file;
  }

  /** What to call it. */
  public String name() {
    return file.map(Path::getFileName).map(Path::toString).orElse("Untitled");
  }

  public boolean isModified() {
    return !host.history().present().equals(saved);
  }

  public DocumentInfo info() {
    return new Info(
        file,
        isModified(),
        host.history().labels(),
        host.history().position(),
        recent.list(),
        autosave.recoverable());
  }

  /** What the path {@code document} shows. */
  public Map<String, Object> facts() {
    DocumentInfo info = info();
    var facts = new LinkedHashMap<String, Object>();
    facts.put("path", file);
    facts.put("modified", info.isModified());
    facts.put("history", info.history());
    facts.put("step", info.step());
    facts.put("last_command", host.lastOperation().command());
    facts.put("modal", host.modals().ids());
    facts.put(
        "jobs",
        host.jobs().running().stream()
            .map(job -> new TreeMap<>(Map.of("label", job.label(), "percent", job.percent())))
            .toList());
    facts.put("recent", info.recent());
    facts.put("recoverable", info.recoverable());
    return facts;
  }

  /** Makes the first document. The add-ons that started before it are told now. */
  public void begin() {
    begun = true;
    autosave.announce();
    create(true);
  }

  /** Tells the add-ons that have just started. */
  public void greetAddons() {
    if (begun) {
      host.handlers().fireEnable(true);
    }
    // At a start the path may just belong to another document.
    host.handlers().checkNewWatchers(begun);
  }

  public void create(boolean filled) {
    replace(
        "New",
        new DocumentFile(new Contents(Node.EMPTY, Node.EMPTY), "", List.of()),
        Optional.empty());
    for (Contribution<DocumentTemplate> template :
        filled ? host.registry().all(Role.TEMPLATE) : List.<Contribution<DocumentTemplate>>of()) {
      host.reports()
          .ifItFails(
              host.transactions()
                  .outermost(
                      () ->
                          template
                              .owner()
                              .run(
                                  template.name(),
                                  () -> template.instance().fill(host.contexts().of(template))),
                      host.history()::amend));
    }
    host.journal().created();
    host.handlers().fireEnable(false);
    host.handlers().fire(Trigger.NEW);
    markSaved();
  }

  public void open(Path path, DocumentFile read) {
    Path absolute = path.toAbsolutePath().normalize();
    replace("Open", read, Optional.of(absolute));
    host.journal().opened(absolute, read);
    recent.add(absolute);
    host.handlers().fire(Trigger.LOAD);
    markSaved();
  }

  /** Opens an autosave as unsaved changes to the file that it stands in for. */
  public void recover(Path path, DocumentFile read) {
    replace(
        "Recover",
        read,
        Optional.of(read.origin()).filter(origin -> !origin.isEmpty()).map(SafeFiles::pathOf));
    recoveredFrom = Optional.of(path.toAbsolutePath().normalize());
    saved = null;
    host.journal().opened(path.toAbsolutePath(), read);
    host.handlers().fire(Trigger.LOAD);
    host.reports().info("Recovered " + name() + ". Save it to keep it.");
  }

  /** Saves the document without the edits of modal runs. A copy leaves it tied to its own file. */
  public void save(Path path, boolean copy) {
    if (saving) {
      throw new MortiseException("Cannot save while the document is being saved.");
    }
    saving = true;
    try {
      fireUnreplayed(Trigger.BEFORE_SAVE);
      Path absolute = path.toAbsolutePath().normalize();
      snapshot("").write(absolute, host.data().setting(HostSettings.KEEP_BACKUP));
      if (!copy) {
        file = Optional.of(absolute);
        markSaved();
        recoveredFrom.filter(leftover -> !leftover.equals(absolute)).ifPresent(autosave::forget);
        recoveredFrom = Optional.empty();
        recent.add(absolute);
      }
      host.reports().info("Saved " + path.getFileName() + ".");
      fireUnreplayed(Trigger.AFTER_SAVE);
    } catch (IOException e) {
      throw new MortiseException("Cannot save " + path + ": " + Messages.cause(e) + ".", e);
    } finally {
      saving = false;
    }
  }

  /** Undoes or redoes up to a position in the history. */
  public void jump(int position) {
    int from = host.history().position();
    if (position != from && position >= 0 && position < host.history().size()) {
      host.modals().cancelThoseWithEdits();
      host.history().jump(position);
      host.handlers().fire(position < from ? Trigger.UNDO : Trigger.REDO);
      host.journal().rewound();
      review();
    }
  }

  /** After anything that may have changed the document or the settings. */
  public void review() {
    host.history().trim(host.data().setting(HostSettings.UNDO_STEPS));
    autosave.review();
  }

  /** Before an add-on leaves: notes which data is its own, while that can still be told. */
  public void rememberOwners() {
    var unused = owners.all();
  }

  public DocumentFile snapshot(String origin) {
    return new DocumentFile(
        Contents.of(host.data().store(), host.history().present()), origin, owners.all());
  }

  private void replace(String label, DocumentFile read, Optional<Path> path) {
    Contents contents = read.contents();
    host.modals().cancelAll();
    host.jobs().cancel(job -> true);
    host.data().store().replace(Store.DOCUMENT.mirror(), contents.mirror());
    host.history().reset(label, contents.document());
    file = path;
    recoveredFrom = Optional.empty();
    owners.begin(read.addons());
  }

  /** A script of the log saves nothing, so it needs what these handlers do. */
  private void fireUnreplayed(Trigger trigger) {
    Node before = host.history().present();
    host.handlers().fire(trigger);
    host.journal().amended("Saving", before);
  }

  private void markSaved() {
    saved = host.history().present();
    review();
    host.changed();
  }
}
