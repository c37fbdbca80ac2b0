package mortise.api.context;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.Call;
import mortise.api.operator.CallResult;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.PointerShape;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Window;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives an add-on's callback access to the host. Use a context on the main loop, which is where
 * callbacks run. Any thread may call {@link #post} and {@link #path}.
 *
 * <p>Inside {@code draw} and {@code poll} the context is read-only: changing data, calling an
 * operator or starting a timer or job throws a {@link MortiseException}. A {@link Job} gets a
 * read-only context of its own, which it uses on the job's thread.
 *
 * <p>A timer, job, modal run or contribution that is started or registered through a context is
 * dropped if the running transaction is rolled back. It also ends when the add-on is disabled or
 * reloaded.
 */
@ProviderType
public interface Context {
  /**
   * Returns the values of a group, which is found through its {@link GroupType} annotation. For a
   * group that is attached to the items of a collection, use {@link Values#group}.
   *
   * @throws MortiseException if no enabled add-on provides the group or its owner
   */
  Values group(Class<? extends PropertyGroup> type);

  /**
   * Returns the group or item at a path such as {@code scene.objects["Cube"]}.
   *
   * @throws MortiseException if the path does not lead to a group or item
   */
  Values group(String path);

  /**
   * Returns the preferences of the add-on that contains the given class.
   *
   * @throws MortiseException if that add-on is not enabled
   */
  Values preferences(Class<? extends AddonPreferences> type);

  /**
   * Returns the same group or item as this context sees it. In a job, use this to find an item in
   * the snapshot. In the action that the job returns, use it to find the item in the live data.
   */
  Values current(Values values);

  /**
   * Returns the value of a context member, such as the active object. If a caller has overridden
   * the member through {@link #with}, this returns the overriding value.
   */
  <T> T get(ContextMember<T> member);

  /**
   * Returns a context in which the member has the given value. Operators that are called through
   * the returned context see that value too. This context is not changed.
   */
  <T> Context with(ContextMember<T> member, T value);

  /** Returns the installed add-ons, ordered by id. */
  List<AddonInfo> addons();

  /** Returns the open windows, with the main window first. */
  List<Window> windows();

  /** Returns the open document's file and undo history, as they are now. */
  DocumentInfo document();

  /**
   * Returns all keymap items, including those that are switched off. Within one keymap, an earlier
   * item is tried first.
   */
  List<ShortcutInfo> shortcuts();

  /**
   * Returns the call that {@code ed.adjust} would change now, with the arguments that the call
   * ended with. The result is empty if there is no call that can be adjusted.
   */
  Optional<Call> lastOperation();

  /**
   * Returns the sorted names of the presets in a preset group. The presets of an operator are in
   * the group that has the operator's id as its name.
   */
  List<String> presets(String group);

  /** Returns whether a call could run now and, if not, why. The call is not run. */
  Poll poll(Call call);

  /**
   * Runs an operator's {@code execute} as part of the caller's undo step. Arguments that are left
   * out take their defaults. A job that the operator starts begins only after the caller has
   * finished. To wait for it, use {@link #run}.
   *
   * @throws MortiseException if the operator cannot run or fails. The changes of the failed call
   *     have then already been rolled back, and the caller's own changes are kept.
   */
  Result call(Call call);

  /**
   * Runs an operator as {@link #call} does, and then waits for the jobs that it has started, such
   * as an import. Their results are part of the caller's undo step. What the call prints is
   * returned, and does not reach standard output. The window does not respond during the wait, but
   * Escape stops it.
   *
   * @throws MortiseException if the operator or one of its jobs fails or is stopped. The changes of
   *     both have then been rolled back.
   */
  CallResult run(Call call);

  /**
   * Runs an operator as {@link #call} does, but through {@link Operator#invoke}. Arguments that are
   * left out take their last-used values. If the operator starts a modal run, this returns {@link
   * Result#RUNNING}, and the calling operator's call lasts until that run ends.
   */
  Result invoke(Call call);

  /**
   * Starts a modal run, so that the running call continues and receives events. Call this from an
   * operator's {@code invoke}.
   *
   * @return {@link Result#RUNNING}, which the operator should return
   * @throws MortiseException if no operator call is starting, or the call already has a modal run
   */
  Result startModal(Modal modal);

  /**
   * Shows a text in the status bar for as long as the modal run lasts, such as the keys that it
   * takes. Call this from the operator's {@code invoke} or from its {@link Modal}. An empty text
   * takes it away.
   *
   * @throws MortiseException if no operator is running
   */
  void setModalStatus(String text);

  /**
   * Gives the pointer a shape for as long as the modal run lasts, under the rules of {@link
   * #setModalStatus}.
   */
  void setModalPointer(PointerShape shape);

  /**
   * Shows a dialog, and runs the operator's {@code execute} once the user confirms. Call this from
   * an operator's {@code invoke}. While the dialog is open, the call counts as a modal run. With no
   * window, this runs {@code execute} at once.
   *
   * @return the result that the operator should return
   * @throws MortiseException if no operator is being invoked, or the call already has a modal run
   */
  Result showDialog(Dialog dialog);

  /**
   * Shows a message box once the transaction has committed. With no window, the title and text are
   * reported at once, as by {@link #info}.
   */
  void showMessage(String title, String text);

  /**
   * Shows a message in the status bar and on standard error, and logs it under the add-on's id.
   *
   * @throws MortiseException if it is called from {@code draw} or {@code poll}
   */
  void info(String message);

  /** Reports a warning, in the same way as {@link #info}. */
  void warn(String message);

  /**
   * Reports an error, in the same way as {@link #info}. If the operator then cancels, its call
   * fails with this message.
   */
  void error(String message);

  /**
   * Prints a line of the command's result on standard output.
   *
   * @throws MortiseException if it is called from {@code draw} or {@code poll}
   */
  void print(String line);

  /**
   * Adds an operator at run time, with no component. Cancel the registration to remove it.
   *
   * @throws MortiseException if the id is taken or not valid
   */
  Registration registerOperator(String id, String label, Operator operator);

  /**
   * Adds a property group at run time, as {@link #registerOperator} adds an operator. The id and
   * the owner mean what they do in {@link GroupType}.
   */
  Registration registerGroup(String id, String owner, PropertyGroup group);

  /**
   * Like {@link #registerGroup(String, String, PropertyGroup)}, for a group that is only a list of
   * properties.
   */
  default Registration registerGroup(
      String id, String owner, Supplier<List<Property<?>>> properties) {
    return registerGroup(
        id,
        owner,
        new PropertyGroup() {
          @Override
          public List<Property<?>> properties() {
            return properties.get();
          }
        });
  }

  /**
   * Runs an action once on the main loop, after a delay. The delay starts when the running
   * transaction has committed.
   */
  Registration after(Duration delay, Action action);

  /**
   * Runs an action repeatedly on the main loop, with the given pause before each run, until the
   * action throws or the registration is cancelled. Successive runs share one undo step, as long as
   * no other change comes between them.
   *
   * @throws MortiseException if the pause is shorter than a millisecond
   */
  Registration every(Duration pause, Action action);

  /**
   * Runs an action soon on the main loop, in a transaction of its own. Any thread may call this.
   * The action runs even if the caller's transaction is rolled back, but not if the add-on has
   * stopped by then.
   */
  void post(Action action);

  /**
   * Starts a job on a thread of its own, once the running transaction has committed. A command that
   * starts a job does not return until the job has ended and its result is applied. Replacing the
   * document cancels the job.
   *
   * @param label the name that is shown with the job's progress, and the name of its undo step
   */
  Registration startJob(String label, Job job);

  /**
   * Evaluates text as a number field does, with arithmetic and units. The result is in the unit in
   * which such values are stored, such as metres or radians.
   *
   * @throws MortiseException if the text does not give a finite number
   */
  double evaluate(String text, Unit unit);

  /**
   * Returns a text in the user's language if the add-on has a translation of it, and otherwise as
   * it is. Labels and whole messages are translated without this call. Use it for the pattern of a
   * text that you put together. Any thread may call this.
   */
  String translate(String text);

  /**
   * Formats a number as a field shows it, such as {@code 2.5 cm} or {@code 90°}. {@link #evaluate}
   * reads the result.
   *
   * @param value in the unit in which such values are stored
   * @param decimals the most decimals to show, from 0 to 17
   */
  String format(double value, Unit unit, int decimals);

  /**
   * Converts a path that a user has typed into a {@link Path}. A leading {@code ~/} means the home
   * folder, and a leading <code>{document}/</code> means the folder of the open document. Any
   * thread may call this.
   *
   * @throws MortiseException if the text is no path, or names the folder of a document that has
   *     never been saved
   */
  Path path(String typed);

  /**
   * Converts the value of a {@link Property#filePaths} property, as {@link #path} converts each of
   * its paths. The result is never empty.
   */
  List<Path> paths(String typed);

  /**
   * Reads a whole file of at most 256 MiB. Any thread may call this.
   *
   * @throws MortiseException if the file cannot be read. The message names the file and the cause.
   */
  byte[] readFile(Path file);

  /**
   * Reads a text file as {@link #readFile} does, and decodes it as the host decodes its own. It may
   * be UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. Every line of the result
   * ends in {@code \n}.
   */
  String readText(Path file);

  /**
   * Returns the text on the desktop's clipboard, or an empty string if it holds none. A host with
   * no window has a clipboard of its own.
   */
  String clipboard();

  /** Puts text on the clipboard, once the running transaction has committed. */
  void setClipboard(String text);

  /**
   * Returns the folder in which this add-on may keep its own files, and creates it if it is
   * missing. The folder outlasts reloads, updates and restarts, and is deleted with the add-on's
   * preferences. OSGi's {@code getDataFile} gives the same folder. Any thread may call this.
   *
   * @throws MortiseException if the folder cannot be created
   */
  Path dataFolder();

  /**
   * Writes a file, replacing it completely or not at all. The file is written before this returns,
   * and a rollback does not take that back. A job may call this too.
   *
   * @throws MortiseException if the file cannot be written. The message gives the cause.
   */
  void writeFile(Path file, byte[] content);
}
