package mortise.wm.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mortise.api.operator.Call;

/**
 * Stands for one of an add-on's own components in one place. It is the same object in each redraw.
 * It lets go of the add-on's code when the add-on stops, so a window may keep it.
 */
public final class CustomSlot {
  /**
   * The add-on's functions from the latest redraw. Both throw a {@link MortiseException} if the
   * add-on's code fails.
   *
   * @param create makes the component, given a way to run calls
   */
  public record Code(Function<Consumer<Call>, Object> create, Consumer<Object> update) {}

  private final String key;
  private volatile Optional<Code> code = Optional.empty();

  public CustomSlot(String key) {
    this.key = key;
  }

  /** A text that no other slot has. */
  public String key() {
    return key;
  }

  /** The add-on's functions; empty once the add-on has stopped. */
  public Optional<Code> code() {
    return code;
  }

  public void setCode(Optional<Code> latest) {
    code = latest;
  }
}
