package mortise.wm.context;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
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
import mortise.api.operator.Call;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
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
import mortise.wm.loop.Reports;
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
 * @param tree the host's own, or a job's snapshot
 */
record HostContext(HostContextFactory parts, Owner owner, Overrides overrides, TypedStore tree)
    implements Context {
  @Override
  public Values group(Class<? extends PropertyGroup> type) {
    return readable().group(type);
  }

  @Override
  public Values group(String path) {
    TypedStore data = readable();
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
        .flatMap(readable()::preferences)
        .orElseThrow(
            () ->
                new MortiseException(
                    type.getSimpleName()
                        + " is not the preferences of a running add-on. Does it have @Component?"));
  }

  @Override
  public Values current(Values values) {
    return readable().current((Cursor) values);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> T get(ContextMember<T> member) {
    T overridden = (T) overrides.values().get(member.name());
    if (overridden != null && !isSnapshot() && isOfThisWindow(member, overridden)) {
      parts.operatorStack().markUnreplayable();
    }
    return overridden != null ? overridden : member.source().apply(this);
  }

  @Override
  public <T> Context with(ContextMember<T> member, T value) {
    return new HostContext(parts, owner, overrides.with(member, value), tree);
  }

  @Override
  public List<AddonInfo> addons() {
    return onLoop().addons().all();
  }

  @Override
  public List<Window> windows() {
    return onLoop().locations().windows();
  }

  @Override
  public DocumentInfo document() {
    return onLoop().documentFacts().info();
  }

  @Override
  public Optional<Call> lastOperation() {
    return onLoop().lastOperation().adjustable();
  }

  @Override
  public List<String> presets(String group) {
    return List.copyOf(parts.presets().read(group).keySet());
  }

  @Override
  public Poll poll(Call call) {
    return Polls.unless(onLoop().polls().refusal(call, overrides, false));
  }

  @Override
  public Result call(Call call) {
    return acting("call " + call.operator()).operatorStack().nested(call, overrides, false);
  }

  @Override
  public Result invoke(Call call) {
    return acting("call " + call.operator()).operatorStack().nested(call, overrides, true);
  }

  @Override
  public Result startModal(Modal modal) {
    return acting("start a modal run").operatorStack().startModal(requireNonNull(modal));
  }

  @Override
  public Result showDialog(Dialog dialog) {
    return acting("show a dialog").operatorStack().showDialog(requireNonNull(dialog));
  }

  @Override
  public void showMessage(String title, String text) {
    var message = new Popup(Popup.Kind.MESSAGE, requireNonNull(title), requireNonNull(text));
    UiLocation location = UiLocation.of(this);
    acting("show a message")
        .display()
        .ifPresentOrElse(
            display -> parts.transactions().onCommit(() -> display.open(message, location)),
            () -> info(title + ": " + text));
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
    (isSnapshot() ? parts : acting("print")).reports().print(line);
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
    return acting("start a timer").timers().start(owner, delay, false, requireNonNull(action));
  }

  @Override
  public Registration every(Duration pause, Action action) {
    return acting("start a timer").timers().start(owner, pause, true, requireNonNull(action));
  }

  @Override
  public void post(Action action) {
    parts.timers().post(owner, requireNonNull(action));
  }

  @Override
  public Registration startJob(String label, Job job) {
    return acting("start a job")
        .jobs()
        .start(owner, requireNonNull(label), requireNonNull(job), parts.snapshot(owner, overrides));
  }

  @Override
  public double evaluate(String text, Unit unit) {
    double value = Measure.shown(unit, onLoop().contexts().lengthUnit()).read(text);
    if (!Double.isFinite(value)) {
      throw new MortiseException(
          Messages.quote(text.strip()) + " cannot be worked out to a number.");
    }
    return value;
  }

  @Override
  public Path path(String typed) {
    return SafeFiles.pathOf(typed);
  }

  @Override
  public void writeFile(Path file, byte[] content) {
    if (!isSnapshot()) {
      tree.store().requireWritable(() -> "write a file");
    }
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      SafeFiles.replace(file, content);
    } catch (IOException e) {
      throw new MortiseException("Cannot save " + file + ": " + Messages.cause(e) + ".", e);
    }
  }

  private <T> Registration register(Role<T> role, T service, Map<String, String> elements) {
    Registration registration =
        RuntimeServices.register(
            acting("register anything").registry(), owner, role, service, elements);
    parts.transactions().onRollback(registration::cancel);
    return registration;
  }

  private void report(Report.Level level, String message) {
    if (!isSnapshot()) {
      tree.store().requireWritable(() -> "report");
    }
    Reports.logAs(owner.id(), level, message);
    if (level != Report.Level.ERROR || isSnapshot() || !parts.operatorStack().holdError(message)) {
      parts.reports().show(level, message);
    }
  }

  /** Whether an add-on asks for something that a command with no window would find otherwise. */
  private boolean isOfThisWindow(ContextMember<?> member, Object value) {
    if (owner.builtIn()) {
      return false;
    }
    return member.equals(Hovered.VALUE) || member.equals(Hovered.CALL)
        ? !value.equals(Optional.empty())
        : value instanceof Area area
            && (area.id() != 1 || !area.editor().equals(parts.registry().mainEditor()));
  }

  private boolean isSnapshot() {
    return !tree.store().equals(parts.store());
  }

  private TypedStore readable() {
    tree.store().requireOwningThread();
    return tree;
  }

  private HostContextFactory onLoop() {
    parts.store().requireOwningThread();
    return parts;
  }

  private HostContextFactory acting(String action) {
    tree.store().requireWritable(() -> action);
    owner.requireRunning();
    return parts;
  }
}
