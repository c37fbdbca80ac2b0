package mortise.api.ui;

import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An editor whose main region is a picture that it paints. */
@ConsumerType
public interface CanvasEditor extends Editor {
  /** Paints the picture as it is now. Like {@link DrawFunction#draw}, it cannot change anything. */
  void paint(Context context, Canvas canvas);

  /**
   * Takes an event over the canvas, after modal runs and before keymaps. It may change data and
   * call operators. What it changes from a press to the release is one undo step.
   *
   * @return {@link Result#PASS_THROUGH} to leave the event to the keymaps, {@link Result#CANCELLED}
   *     to use it up and drop the changes, or {@link Result#FINISHED}
   */
  default Result handle(Context context, Event event) {
    return Result.PASS_THROUGH;
  }
}
