package mortise.wm.time;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import mortise.api.context.Action;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.data.Change;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import mortise.wm.registry.Owner;

/** The add-ons' timers, and the actions that they post. */
public final class Timers {
  private final WindowManager host;
  private final Set<Ticker> active = new HashSet<>();

  public Timers(WindowManager host) {
    this.host = host;
  }

  /** The pause of something that repeats, if it leaves time for anything else. */
  public static Duration requirePause(Duration pause) {
    if (pause.compareTo(Duration.ofMillis(1)) < 0) {
      throw new MortiseException("A repeating timer needs a pause of a millisecond or more.");
    }
    return pause;
  }

  /** Starts a timer once the open transaction has committed. */
  public Registration start(Owner owner, Duration delay, boolean repeats, Action action) {
    var ticker = new Ticker(owner, repeats ? requirePause(delay) : delay, repeats, action);
    active.add(ticker);
    host.performer().markUnreplayable();
    host.transactions().onRollback(ticker::cancel);
    host.transactions().onCommit(ticker::arm);
    return ticker;
  }

  /** Any thread may call this. */
  public void post(Owner owner, Action action) {
    if (host.loop().isCurrent()) {
      host.performer().markUnreplayable();
    }
    host.clock()
        .soon(
            () -> {
              if (owner.isRunning()) {
                host.reports()
                    .ifItFails(
                        perform(
                            owner,
                            "A posted action",
                            action,
                            change -> host.journal().push(owner.name(), new Object(), change)));
              }
            });
  }

  public void cancelThoseOf(Owner owner) {
    List.copyOf(active).stream()
        .filter(ticker -> ticker.owner.equals(owner))
        .forEach(Ticker::cancel);
  }

  /** Runs an action in a transaction of its own. */
  CompletableFuture<?> perform(Owner owner, String part, Action action, Consumer<Change> record) {
    return host.transactions().outermost(() -> act(owner, part, action), record);
  }

  void act(Owner owner, String part, Action action) {
    owner.run(part, () -> action.run(host.contexts().of(owner, Overrides.NONE)));
  }

  private final class Ticker implements Registration {
    private final Owner owner;
    private final Duration delay;
    private final boolean repeats;
    private final Action action;
    private final Object source = new Object();
    private Registration alarm = () -> {};

    Ticker(Owner owner, Duration delay, boolean repeats, Action action) {
      this.owner = owner;
      this.delay = delay;
      this.repeats = repeats;
      this.action = action;
    }

    @Override
    public void cancel() {
      host.data().store().requireOwningThread();
      if (active.remove(this)) {
        host.performer().markUnreplayable();
      }
      alarm.cancel();
    }

    void arm() {
      if (active.contains(this)) {
        alarm = host.clock().after(delay, this::fire);
      }
    }

    private void fire() {
      CompletableFuture<?> done =
          perform(
              owner,
              "A timer",
              action,
              change -> host.journal().push(owner.name(), source, change));
      if (repeats && !done.isCompletedExceptionally()) {
        arm();
      } else {
        cancel();
      }
      host.reports().ifItFails(done);
    }
  }
}
