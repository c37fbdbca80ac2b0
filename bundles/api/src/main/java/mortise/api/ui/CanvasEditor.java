package mortise.api.ui;

import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An editor that paints its main region itself, in place of showing panels there. */
@ConsumerType
public interface CanvasEditor extends Editor {
  /**
   * Paints the main region from the present data. Like {@link DrawFunction#draw}, this runs on the
   * main loop and cannot change any data.
   */
  void paint(Context context, Canvas canvas);

  /**
   * Handles an event over the canvas, after modal runs and before keymaps. This may change data and
   * call operators. All that it changes between the press and the release of a mouse button is one
   * undo step.
   *
   * @return {@link Result#PASS_THROUGH} to leave the event to the keymaps, {@link Result#FINISHED}
   *     to consume the event and keep the changes, or {@link Result#CANCELLED} to consume the event
   *     and drop the changes
   */
  default Result handle(Context context, Event event) {
    return Result.PASS_THROUGH;
  }
}
