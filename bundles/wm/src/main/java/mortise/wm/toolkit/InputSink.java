package mortise.wm.toolkit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.wm.model.Chord;
import mortise.wm.model.FileRequest;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * Receives from a toolkit what the user does in a window. Call it on the main loop.
 *
 * <p>A method that returns an {@link Outcome} leaves it to the caller to report a failure.
 */
public interface InputSink {
  /** Offers a key or pointer event to the modal runs. */
  Outcome offerToModalRuns(HostEvent event);

  /** Offers an event to the canvas at a location, and then a press or the wheel to the keymaps. */
  Outcome offerToArea(HostEvent event, UiLocation location);

  /** Returns the calls that the keymaps bind to a chord at a location. */
  List<Call> callsFor(Chord chord, UiLocation location);

  /** Returns the calls that are bound in one keymap, in the order in which they are tried. */
  Map<Chord, List<Call>> keysOf(String keymap);

  /** Whether the poll of a call passes at a location. */
  boolean canRun(Call call, UiLocation location);

  /** Invokes calls for a key press, one after another until one of them uses it. */
  Outcome offerToCalls(HostEvent event, List<Call> calls, UiLocation location);

  /** Says why the first call bound to a chord cannot run; empty if it can, or if none is bound. */
  Optional<String> refusalFor(Chord chord, UiLocation location);

  /**
   * Invokes the call of a button, which may open a dialog or a file chooser. A failure is reported
   * to the user.
   */
  void press(Call call, UiLocation location);

  /**
   * Opens the file chooser for a field, and returns the field's new value; empty if the user
   * cancels.
   */
  Optional<String> browse(FileRequest request, UiLocation location);

  /**
   * Executes a call at a location as a command would, with no dialog.
   *
   * @return false if the call failed, which has then been reported to the user
   */
  boolean execute(Call call, UiLocation location);

  /** Executes a call that needs no location. A failure is reported to the user. */
  void execute(Call call);

  /**
   * Executes a call for one position of a drag. The call stays out of the Info log, and a failure
   * is not reported.
   */
  void executeUnlogged(Call call);

  /** Starts a drag that changes the value of a field. */
  ValueDrag startDrag(Widget.Input field);

  /**
   * Takes text that the user has dropped on the top bar.
   *
   * @param over the call of the button under the pointer, if there is one
   * @param after whether the pointer is past the middle of that button
   */
  void dropText(String text, Optional<Call> over, boolean after, UiLocation location);

  /** Scrolls the list with this {@link Widget.Listing#key} so that it starts at a row. */
  void scrollList(String key, int firstRow);

  /** Confirms or cancels a dialog. The dialog stays open if its operator fails. */
  void answerDialog(long serial, boolean confirmed);

  /** Records the position and size that a window has on the screen. */
  void moveWindow(int id, Rect bounds);
}
