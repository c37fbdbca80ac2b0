package mortise.wm.operators;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.property.PathTarget;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.loop.Reports;
import mortise.wm.model.CommandText;
import mortise.wm.state.PathResolver;
import mortise.wm.time.CommandTimeLimit;
import mortise.wm.transaction.Clock;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operators that let a script continue while a job runs, or wait while timers run. */
public final class WaitOperators {
  private static final Duration POLL_INTERVAL = Duration.ofMillis(5);
  private static final Property<String> COMMAND = Property.ofString("command", "").required();
  private static final Property<Double> SECONDS =
      Property.ofFloat("seconds", 60).range(0, 86_400).unit(Unit.TIME);
  private static final Property<Double> SPAN =
      Property.ofFloat("seconds", 0).range(0, 1e9).unit(Unit.TIME).required();
  private static final Property<String> PATH = Property.ofString("path", "");
  private static final Property<String> VALUE = Property.ofString("value", "true");

  private WaitOperators() {}

  @Component
  @OperatorType(
      id = "wm.start",
      label = "Start Command",
      description = "Run a command without waiting for its jobs",
      utility = true)
  public static final class Start extends BuiltInOperator implements Operator {
    private final Reports reports;
    private final Calls calls;

    @Activate
    public Start(@Reference WindowManager host) {
      super(host, COMMAND);
      this.reports = host.reports();
      this.calls = host.calls();
    }

    @Override
    public Result execute(Context context, Values args) {
      Call call =
          CommandText.parse(args.get(COMMAND))
              .orElseThrow(() -> new MortiseException("The command to start is empty."));
      return replaceWith(
          () -> {
            CompletableFuture<?> done = calls.run(call);
            if (done.isDone()) {
              return done;
            }
            reports.ifItFails(done);
            return CompletableFuture.completedFuture(true);
          });
    }
  }

  @Component
  @OperatorType(
      id = "wm.wait",
      label = "Wait",
      description = "Wait for a time, or at most that long for a path to have a value",
      utility = true)
  public static final class Wait extends BuiltInOperator implements Operator {
    private final PathResolver paths;
    private final CommandTimeLimit timeLimit;
    private final Clock clock;

    @Activate
    public Wait(@Reference WindowManager host) {
      super(host, SECONDS, PATH, VALUE);
      this.paths = host.paths();
      this.timeLimit = host.timeLimit();
      this.clock = host.clock();
    }

    @Override
    public Result execute(Context context, Values args) {
      var done = new CompletableFuture<Boolean>();
      Duration limit = Duration.ofNanos((long) (args.get(SECONDS) * 1e9));
      return replaceWith(
          () -> {
            timeLimit.covers(done);
            if (args.isSet(PATH)) {
              checkValue(context, args, System.nanoTime() + limit.toNanos(), done);
            } else {
              clock.afterRealTime(limit, () -> done.complete(true));
            }
            return done;
          });
    }

    private void checkValue(
        Context context, Values args, long deadline, CompletableFuture<Boolean> done) {
      String path = args.get(PATH);
      try {
        PathTarget place = paths.resolve(context, path);
        if (place.holds(path, args.get(VALUE))) {
          done.complete(true);
        } else if (!done.isDone() && System.nanoTime() - deadline < 0) {
          clock.afterRealTime(POLL_INTERVAL, () -> checkValue(context, args, deadline, done));
        } else {
          throw new MortiseException(
              "The wait is over, and "
                  + path
                  + " is "
                  + Messages.quote(place.read())
                  + ", not "
                  + Messages.quote(args.get(VALUE))
                  + ".");
        }
      } catch (MortiseException e) {
        done.completeExceptionally(e);
      }
    }
  }

  @Component
  @OperatorType(
      id = "wm.advance",
      label = "Advance Clock",
      description = "Move a virtual clock on, and run the timers that fall due",
      utility = true)
  public static final class Advance extends BuiltInOperator implements Operator {
    private final Clock clock;

    @Activate
    public Advance(@Reference WindowManager host) {
      super(host, SPAN);
      this.clock = host.clock();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          clock.virtual().isPresent(), "The clock is real. Only a test's is virtual.");
    }

    @Override
    public Result execute(Context context, Values args) {
      Duration span = Duration.ofNanos(Math.round(args.get(SPAN) * 1e9));
      return replaceWith(() -> clock.virtual().orElseThrow().advance(span));
    }
  }
}
