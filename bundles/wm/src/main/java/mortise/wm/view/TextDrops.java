package mortise.wm.view;

import java.util.Optional;
import mortise.api.operator.Call;
import mortise.wm.model.UiLocation;

/** Passes text that is dropped on the top bar to the feature that has registered as the target. */
public final class TextDrops {
  /** Decides what a drop does. */
  public interface Target {
    /**
     * Returns the operator call that handles a drop.
     *
     * @param over the call of the button under the pointer, if there is one
     * @param after whether the pointer is past the middle of that button
     */
    Call callFor(String text, Optional<Call> over, boolean after);
  }

  private final InputRouter input;
  private volatile Optional<Target> target = Optional.empty();

  public TextDrops(InputRouter input) {
    this.input = input;
  }

  /** Sets the target that receives all drops. Any thread may call this. */
  public void setTarget(Target receiver) {
    target = Optional.of(receiver);
  }

  /** Runs the target's call for a drop. With no target, nothing happens. */
  public void drop(String text, Optional<Call> over, boolean after, UiLocation location) {
    target.ifPresent(receiver -> input.execute(receiver.callFor(text, over, after), location));
  }
}
