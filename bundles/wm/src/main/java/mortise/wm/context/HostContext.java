package mortise.wm.context;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Action;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.DocumentInfo;
import mortise.api.context.Job;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.Call;
import mortise.api.operator.CallResult;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.PointerShape;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Area;
import mortise.api.ui.Dialog;
import mortise.api.ui.Hovered;
import mortise.api.ui.Window;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.data.number.Measure;
import mortise.data.property.Cursor;
import mortise.data.property.PathWalker;
import mortise.data.property.TypedStore;
import mortise.wm.call.Polls;
import mortise.wm.document.UserFiles;
import mortise.wm.loop.Reports;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Overrides;
import mortise.wm.model.Popup;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Role;
import mortise.wm.registry.RuntimeServices;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * One add-on's context. What it allows depends on whether a transaction is open.
 *
 * @param typedStore the host's live data, or a job's snapshot
 */
record HostContext(
    HostContextFactory parts, Owner owner, Overrides overrides, TypedStore typedStore)
    implements Context {
  @Override
  public Values group(Class<? extends PropertyGroup> type) {
    return readableStore().group(type);
  }

  @Override
  public Values group(String path) {
    TypedStore data = readableStore();
    return (isSnapshot()
            ? PathWalker.resolve(data.root(), path)
            : parts.paths().resolve(this, path))
        .group(path);
  }

  @Override
  public Values preferences(Class<? extends AddonPreferences> type) {
    return Optional.ofNullable(FrameworkUtil.getBundle(type))
        .map(Bundle::getSymbolicName)
        .or(() -> Optional.of(Owner.APPLICATION))
        .flatMap(readableStore()::preferences)
        .orElseThrow(
            () ->
                new MortiseException(
                    type.getSimpleName()
                        + " is not the preferences of a running add-on. Does it have @Component?"));
  }

  @Override
  public Values current(Values values) {
    return readableStore().current((Cursor) values);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> T get(ContextMember<T> member) {
    T overridden = (T) overrides.values().get(member.name());
    if (overridden != null && !isSnapshot() && dependsOnWindow(member, overridden)) {
      parts.operatorStack().markUnreplayable();
    }
    return overridden != null ? overridden : member.source().apply(this);
  }

  @Override
  public <T> Context with(ContextMember<T> member, T value) {
    return new HostContext(parts, owner, overrides.with(member, value), typedStore);
  }

  @Override
  public List<AddonInfo> addons() {
    return partsOnMainLoop().addons().all();
  }

  @Override
  public List<Window> windows() {
    return partsOnMainLoop().locations().windows();
  }

  @Override
  public DocumentInfo document() {
    return partsOnMainLoop().documentFacts().info();
  }

  @Override
  public List<ShortcutInfo> shortcuts() {
    return partsOnMainLoop().keymapDescriptions().infos();
  }

  @Override
  public Optional<Call> lastOperation() {
    return partsOnMainLoop().lastOperation().adjustable();
  }

  @Override
  public List<String> presets(String group) {
    return List.copyOf(parts.presets().read(group).keySet());
  }

  @Override
  public Poll poll(Call call) {
    return Polls.toPoll(partsOnMainLoop().polls().refusal(call, overrides, false));
  }

  @Override
  public Result call(Call call) {
    return partsForWriting("call " + call.operator())
        .operatorStack()
        .nested(call, overrides, false);
  }

  @Override
  public CallResult run(Call call) {
    return partsForWriting("call " + call.operator()).operatorStack().runToEnd(call, overrides);
  }

  @Override
  public Result invoke(Call call) {
    return partsForWriting("call " + call.operator()).operatorStack().nested(call, overrides, true);
  }

  @Override
  public Result startModal(Modal modal) {
    return partsForWriting("start a modal run").operatorStack().startModal(requireNonNull(modal));
  }

  @Override
  public void setModalStatus(String text) {
    String shown = Messages.oneLine(owner.translate(text));
    partsForWriting("set the status text")
        .operatorStack()
        .changeHints(hints -> new ModalHints(shown, hints.pointer()));
  }

  @Override
  public void setModalPointer(PointerShape shape) {
    requireNonNull(shape);
    partsForWriting("set the pointer")
        .operatorStack()
        .changeHints(hints -> new ModalHints(hints.status(), shape));
  }

  @Override
  public Result showDialog(Dialog dialog) {
    return partsForWriting("show a dialog").operatorStack().showDialog(requireNonNull(dialog));
  }

  @Override
  public void showMessage(String title, String text) {
    var message = new Popup(Popup.Kind.MESSAGE, translate(title), translate(text));
    UiLocation location = UiLocation.of(this);
    partsForWriting("show a message")
        .display()
        .ifPresentOrElse(
            display -> parts.transactions().onCommit(() -> display.open(message, location)),
            () -> info(message.id() + ": " + message.text()));
  }

  @Override
  public void info(String message) {
    report(Report.Level.INFO, message);
  }

  @Override
  public void warn(String message) {
    report(Report.Level.WARNING, message);
  }

  @Override
  public void error(String message) {
    report(Report.Level.ERROR, message);
  }

  @Override
  public void print(String line) {
    (isSnapshot() ? parts : partsForWriting("print")).reports().print(line);
  }

  @Override
  public Registration registerOperator(String id, String label, Operator operator) {
    return register(Role.OPERATOR, operator, Map.of("id", id, "label", label));
  }

  @Override
  public Registration registerGroup(String id, String attachedTo, PropertyGroup group) {
    return register(Role.GROUP, group, Map.of("id", id, "owner", attachedTo));
  }

  @Override
  public Registration after(Duration delay, Action action) {
    return partsForWriting("start a timer")
        .timers()
        .start(owner, delay, false, requireNonNull(action));
  }

  @Override
  public Registration every(Duration pause, Action action) {
    return partsForWriting("start a timer")
        .timers()
        .start(owner, pause, true, requireNonNull(action));
  }

  @Override
  public void post(Action action) {
    parts.timers().post(owner, requireNonNull(action));
  }

  @Override
  public Registration startJob(String label, Job job) {
    return partsForWriting("start a job")
        .jobs()
        .start(owner, requireNonNull(label), requireNonNull(job), parts.snapshot(owner, overrides));
  }

  @Override
  public double evaluate(String text, Unit unit) {
    double value = Measure.shown(unit, partsOnMainLoop().contexts().lengthUnit()).read(text);
    if (!Double.isFinite(value)) {
      throw new MortiseException(
          Messages.quote(text.strip()) + " cannot be worked out to a number.");
    }
    return value;
  }

  @Override
  public String format(double value, Unit unit, int decimals) {
    return Measure.shown(unit, partsOnMainLoop().contexts().lengthUnit())
        .show(value, Math.max(0, Math.min(17, decimals)));
  }

  @Override
  public String translate(String text) {
    return owner.translate(text);
  }

  @Override
  public Path dataFolder() {
    try {
      return parts.dataFolders().create(owner.id());
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot create the data folder of " + owner + ": " + Messages.cause(e) + ".", e);
    }
  }

  @Override
  public Path path(String typed) {
    return parts.files().pathOf(typed);
  }

  @Override
  public List<Path> paths(String typed) {
    return parts.files().pathsOf(typed);
  }

  @Override
  public byte[] readFile(Path file) {
    return UserFiles.read(file);
  }

  @Override
  public String readText(Path file) {
    return UserFiles.readText(file, parts.reports()::warn);
  }

  @Override
  public String clipboard() {
    partsOnMainLoop().operatorStack().markUnreplayable();
    return parts.clipboard().text();
  }

  @Override
  public void setClipboard(String text) {
    requireNonNull(text);
    partsForWriting("set the clipboard").transactions().onCommit(() -> parts.clipboard().set(text));
  }

  @Override
  public void writeFile(Path file, byte[] content) {
    if (!isSnapshot()) {
      typedStore.store().requireWritable(() -> "write a file");
    }
    try {

      SafeFiles.replace(file, content);
    } catch (IOException e) {
      throw new MortiseException("Cannot save " + file + ": " + Messages.cause(e) + ".", e);
    }
  }

  private <T> Registration register(Role<T> role, T service, Map<String, String> elements) {
    Registration registration =
        RuntimeServices.register(
            partsForWriting("register anything").registry(), owner, role, service, elements);
    parts.transactions().onRollback(registration::cancel);
    return registration;
  }

  private void report(Report.Level level, String written) {
    String message = translate(written);
    if (!isSnapshot()) {
      typedStore.store().requireWritable(() -> "report");
    }
    Reports.logAs(owner.id(), level, message);
    if (level != Report.Level.ERROR || isSnapshot() || !parts.operatorStack().holdError(message)) {
      parts.reports().show(level, message);
    }
  }

  /** Whether an add-on is reading a value that would differ in a replay, which has no window. */
  private boolean dependsOnWindow(ContextMember<?> member, Object value) {
    if (owner.builtIn()) {
      return false;
    }
    return member.equals(Hovered.VALUE) || member.equals(Hovered.CALL)
        ? !value.equals(Optional.empty())
        : value instanceof Area area
            && (area.id() != 1 || !area.editor().equals(parts.registry().mainEditor()));
  }

  private boolean isSnapshot() {
    return !typedStore.store().equals(parts.store());
  }

  private TypedStore readableStore() {
    typedStore.store().requireOwningThread();
    return typedStore;
  }

  private HostContextFactory partsOnMainLoop() {
    parts.store().requireOwningThread();
    return parts;
  }

  private HostContextFactory partsForWriting(String action) {
    typedStore.store().requireWritable(() -> action);
    owner.requireRunning();
    return parts;
  }
}
