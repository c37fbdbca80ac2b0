package mortise.wm.operators;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.HostEvent;
import mortise.wm.call.Outcome;
import mortise.wm.keymap.Chord;
import mortise.wm.screen.Spot;
import mortise.wm.time.Jobs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Input from a command, and cancelling what is still going on. */
public final class EventOperators {
  private static final Property<String> KEYS = Property.ofString("keys", "");
  private static final Property<Event.Type> TYPE =
      Property.ofEnum("type", Event.Type.MOVE).required();
  private static final Property<Integer> X = Property.ofInt("x", 0);
  private static final Property<Integer> Y = Property.ofInt("y", 0);
  private static final Property<String> LABEL = Property.ofString("label", "");

  private EventOperators() {}

  @Component
  @OperatorType(
      id = "wm.press",
      label = "Press Keys",
      description = "Send a key to modal runs and then through the keymaps, as the window would",
      utility = true)
  public static final class Press extends BuiltIn implements Operator {
    @Activate
    public Press(@Reference WindowManager host) {
      super(host, KEYS.required(), Where.AREA, Where.EDITOR, Where.REGION, Where.FIELD);
    }

    @Override
    public Result execute(Context context, Values args) {
      Chord chord = Chord.parse(args.get(KEYS));
      Spot spot = Where.hovering(host, context, args);
      if (host.performer().depth() > 1) {
        host.performer().markUnreplayable();
        Optional<Call> call =
            host.keymaps().callsFor(chord, spot).stream()
                .filter(bound -> context.poll(bound).refusal().isEmpty())
                .findFirst();
        return call.map(context::invoke).orElse(Result.CANCELLED);
      }
      return handOver(
          () -> {
            CompletableFuture<?> pressed =
                press(host.input().atPointer(Event.Type.PRESS, chord), spot);
            // A click. A run that the button began would otherwise wait for ever for it to come up.
            return !chord.key().endsWith("Mouse")
                ? pressed
                : CompletableFuture.allOf(
                    pressed,
                    host.input()
                        .toModals(host.input().atPointer(Event.Type.RELEASE, chord))
                        .done());
          });
    }

    private CompletableFuture<?> press(HostEvent event, Spot spot) {
      Outcome outcome = host.input().toModals(event);
      boolean modal = !host.modals().ids().isEmpty();
      if (!outcome.isUsed()) {
        outcome = host.input().toArea(event, spot);
      }
      if (!outcome.isUsed() && !modal) {
        host.reports()
            .warn(
                event.chord()
                    + " did nothing. "
                    + host.input()
                        .refusalFor(event.chord(), spot)
                        .orElse("No keymap item takes that key."));
      }
      return outcome.done();
    }
  }

  @Component
  @OperatorType(
      id = "wm.event",
      label = "Send Event",
      description = "Send any event to the modal runs and then to an area",
      utility = true)
  public static final class Send extends BuiltIn implements Operator {
    @Activate
    public Send(@Reference WindowManager host) {
      super(host, TYPE, KEYS, X, Y, Where.AREA, Where.EDITOR, Where.REGION);
    }

    @Override
    public Result execute(Context context, Values args) {
      HostEvent at =
          host.input()
              .atPointer(
                  args.get(TYPE), args.isSet(KEYS) ? Chord.parse(args.get(KEYS)) : Chord.NONE);
      var event =
          new HostEvent(
              at.type(),
              at.chord(),
              0,
              args.isSet(X) ? args.get(X) : at.x(),
              args.isSet(Y) ? args.get(Y) : at.y());
      Spot spot = Where.spot(host, context, args);
      return handOver(
          () -> {
            Outcome outcome = host.input().toModals(event);
            return (outcome.isUsed() ? outcome : host.input().toArea(event, spot)).done();
          });
    }
  }

  @Component
  @OperatorType(
      id = "wm.modal_cancel",
      label = "Cancel Modal Runs",
      description = "Cancel the modal runs and take their edits back",
      utility = true)
  public static final class CancelModals extends BuiltIn implements Operator {
    @Activate
    public CancelModals(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(!host.modals().ids().isEmpty(), "No modal operator is running.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return handOver(() -> CompletableFuture.runAsync(host.modals()::cancelAll, Runnable::run));
    }
  }

  @Component
  @OperatorType(
      id = "wm.job_cancel",
      label = "Cancel Job",
      description = "Cancel the jobs with a label, or all",
      utility = true)
  public static final class CancelJobs extends BuiltIn implements Operator {
    @Activate
    public CancelJobs(@Reference WindowManager host) {
      super(host, LABEL);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          host.jobs().running().stream().map(Jobs.Status::label).anyMatch(meant(args)),
          "No such job is running.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return then(() -> host.jobs().cancel(meant(args)));
    }

    private static Predicate<String> meant(Values args) {
      return label -> !args.isSet(LABEL) || label.equals(args.get(LABEL));
    }
  }
}
