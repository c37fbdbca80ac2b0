package mortise.wm.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An operator or an add-on's callback that the main loop is running. */
final class RunningCall {
  final @Nullable RunningCall caller;
  final Owner owner;
  final Supplier<String> label;
  final Thread thread = Thread.currentThread();

  /** Whether this is an add-on's code that may only read, such as a draw function or a poll. */
  final boolean isQuery;

  /** How long the call has run. Only the thread of the {@link HangDetector} uses this. */
  long millis;

  RunningCall(@Nullable RunningCall caller, Owner owner, Supplier<String> label, boolean isQuery) {
    this.caller = caller;
    this.owner = owner;
    this.label = label;
    this.isQuery = isQuery;
  }

  /** This call and those that it is inside, innermost first. */
  List<RunningCall> withCallers() {
    var calls = new ArrayList<RunningCall>();
    for (RunningCall call = this; call != null; call = call.caller) {
      calls.add(call);
    }
    return calls;
  }

  /** Names the call for the user. */
  String describe() {
    return owner.builtIn() ? label.get() : label.get() + " of " + owner.name();
  }
}
