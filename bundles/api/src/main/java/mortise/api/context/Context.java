package mortise.api.context;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.operator.Call;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.GroupType;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Window;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The host as one add-on's callback sees it. Use it on the main loop, which is where callbacks run;
 * only {@link #post} is for other threads. Inside {@code draw}, {@code poll} and a {@link Job} it
 * is read-only.
 *
 * <p>Whatever is started or registered here is dropped if the running transaction is rolled back,
 * and ends when the add-on is disabled or reloaded.
 */
@ProviderType
public interface Context {
  /**
   * The values of a group, found through its {@link GroupType} annotation.
   *
   * @throws MortiseException if no enabled add-on provides the group or its owner. For a group on
   *     the items of a collection use {@link Values#group}.
   */
  Values group(Class<? extends PropertyGroup> type);

  /** The group or item at a path such as {@code scene.objects["Cube"]}. */
  Values group(String path);

  /**
   * The preferences of the add-on that holds this class.
   *
   * @throws MortiseException if that add-on is not enabled
   */
  Values preferences(Class<? extends AddonPreferences> type);

  /**
   * The same group or item as this context sees it. This carries a handle into a job's snapshot, or
   * out of it.
   */
  Values current(Values values);

  /** What the user is working on, unless a caller has overridden it. */
  <T> T get(ContextMember<T> member);

  /** A context in which a member has this value, also for the operators that it calls. */
  <T> Context with(ContextMember<T> member, T value);

  /** The installed add-ons, ordered by id. */
  List<AddonInfo> addons();

  /** The open windows, the main one first. */
  List<Window> windows();

  /** The open document's file and history. */
  DocumentInfo document();

  /** The call that {@code ed.adjust} would change now, with the arguments that it ended with. */
  Optional<Call> lastOperation();

  /** The names of the presets in a group, sorted. An operator's group is its id. */
  List<String> presets(String group);

  /** Whether a call could run now. */
  Poll poll(Call call);

  /**
   * Runs an operator's {@code execute} as part of the same undo step. Arguments that are left out
   * take their defaults.
   *
   * @throws MortiseException if it cannot run or fails; its own changes are then already rolled
   *     back
   */
  Result call(Call call);

  /**
   * Like {@link #call}, through {@link Operator#invoke} and with last-used arguments. If it goes
   * modal, the calling operator lasts until it ends.
   */
  Result invoke(Call call);

  /**
   * From an operator's {@code invoke}: makes the call go on, taking events.
   *
   * @return {@link Result#RUNNING}, for the operator to return
   */
  Result startModal(Modal modal);

  /**
   * From an operator's {@code invoke}: asks the user, and runs {@code execute} once they confirm.
   * Until then it counts as a modal run. With no window it runs {@code execute} at once.
   *
   * @return what the operator is to return
   */
  Result showDialog(Dialog dialog);

  /** Shows a message box once the transaction has committed. With no window it is a report. */
  void showMessage(String title, String text);

  /**
   * Tells the user something, in the status bar and on standard error, and logs it under the
   * add-on's id. Not while drawing.
   */
  void info(String message);

  /** Like {@link #info}, as a warning. */
  void warn(String message);

  /**
   * Like {@link #info}, as an error. If the operator then cancels, its command fails with this
   * message.
   */
  void error(String message);

  /** Prints a line of the command's result on standard output. Not while drawing. */
  void print(String line);

  /**
   * Adds an operator that is no component.
   *
   * @throws MortiseException if the id is taken or not valid
   */
  Registration registerOperator(String id, String label, Operator operator);

  /** Like {@link #registerOperator}, for a group; see {@link GroupType}. */
  Registration registerGroup(String id, String owner, PropertyGroup group);

  /** Runs an action once, after a delay. */
  Registration after(Duration delay, Action action);

  /**
   * Runs an action again and again, with this pause before each run, until it throws. Runs with no
   * other change between them share one undo step.
   */
  Registration every(Duration pause, Action action);

  /** Runs an action soon. Any thread may call this, and no rollback takes it back. */
  void post(Action action);

  /**
   * Starts a job on a thread of its own. A command that starts one lasts until its result is in.
   * Opening another document cancels it.
   *
   * @param label names its progress and its undo step
   */
  Registration startJob(String label, Job job);

  /**
   * Works out a number as a field does, with arithmetic and units, and returns it as it would be
   * stored.
   *
   * @throws MortiseException if the text is no finite number
   */
  double evaluate(String text, Unit unit);

  /**
   * The file that a user's text names, where a leading {@code ~/} is the home folder. Any thread
   * may ask.
   */
  Path path(String typed);

  /**
   * Replaces a file whole or not at all, and at once: a rollback does not take it back. Jobs may
   * use it too.
   *
   * @throws MortiseException with the cause, if it cannot be written
   */
  void writeFile(Path file, byte[] content);
}
