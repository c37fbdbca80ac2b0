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
import mortise.wm.call.Modals;
import mortise.wm.call.Pointer;
import mortise.wm.keymap.Keymaps;
import mortise.wm.loop.Reports;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.time.Jobs;
import mortise.wm.view.InputRouter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sending input events from a command, and cancelling modal runs and jobs. */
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
  public static final class Press extends BuiltInOperator implements Operator {
    private final Reports reports;
    private final Pointer pointer;
    private final Modals modals;
    private final Keymaps keymaps;
    private final InputRouter input;
    private final LocationArguments locationArguments;

    @Activate
    public Press(@Reference WindowManager host) {
      super(
          host,
          KEYS.required(),
          LocationArguments.AREA,
          LocationArguments.EDITOR,
          LocationArguments.REGION,
          LocationArguments.FIELD);
      this.reports = host.reports();
      this.pointer = host.pointer();
      this.modals = host.modals();
      this.keymaps = host.keymaps();
      this.input = host.input();
      this.locationArguments = new LocationArguments(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      Chord chord = Chord.parse(args.get(KEYS));
      UiLocation location = locationArguments.locationOverField(context, args);
      if (operatorStack.depth() > 1) {
        operatorStack.markUnreplayable();
        Optional<Call> call =
            keymaps.callsFor(chord, location).stream()
                .filter(bound -> context.poll(bound).refusal().isEmpty())
                .findFirst();
        return call.map(context::invoke).orElse(Result.CANCELLED);
      }
      return replaceWith(
          () -> {
            CompletableFuture<?> pressed = press(pointer.event(Event.Type.PRESS, chord), location);
            // A mouse button is also released, or a modal run that the press started would wait for
            // the release for ever.
            return !chord.key().endsWith("Mouse")
                ? pressed
                : CompletableFuture.allOf(
                    pressed,
                    input.toModals(pointer.event(Event.Type.RELEASE, chord.pressed())).done());
          });
    }

    private CompletableFuture<?> press(HostEvent event, UiLocation location) {
      Outcome outcome = input.toModals(event);
      boolean modal = !modals.ids().isEmpty();
      if (!outcome.isUsed()) {
        reports.ifItFails(outcome.done());
        outcome = input.toArea(event, location);
      }
      if (!outcome.isUsed() && !modal) {
        reports.warn(
            event.chord()
                + " did nothing. "
                + input
                    .refusalFor(event.chord(), location)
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
  public static final class Send extends BuiltInOperator implements Operator {
    private final Pointer pointer;
    private final InputRouter input;
    private final LocationArguments locationArguments;

    @Activate
    public Send(@Reference WindowManager host) {
      super(
          host,
          TYPE,
          KEYS,
          X,
          Y,
          LocationArguments.AREA,
          LocationArguments.EDITOR,
          LocationArguments.REGION);
      this.pointer = host.pointer();
      this.input = host.input();
      this.locationArguments = new LocationArguments(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      HostEvent at =
          pointer.event(
              args.get(TYPE), args.isSet(KEYS) ? Chord.parse(args.get(KEYS)) : Chord.NONE);
      var event =
          new HostEvent(
              at.type(),
              at.chord(),
              0,
              args.isSet(X) ? args.get(X) : at.x(),
              args.isSet(Y) ? args.get(Y) : at.y());
      UiLocation location = locationArguments.location(context, args);
      return replaceWith(
          () -> {
            Outcome outcome = input.toModals(event);
            return outcome.isUsed()
                ? outcome.done()
                : CompletableFuture.allOf(outcome.done(), input.toArea(event, location).done());
          });
    }
  }

  @Component
  @OperatorType(
      id = "wm.modal_cancel",
      label = "Cancel Modal Runs",
      description = "Cancel the modal runs and take their edits back",
      utility = true)
  public static final class CancelModals extends BuiltInOperator implements Operator {
    private final Modals modals;

    @Activate
    public CancelModals(@Reference WindowManager host) {
      super(host);
      this.modals = host.modals();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(!modals.ids().isEmpty(), "No modal operator is running.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return replaceWith(() -> CompletableFuture.runAsync(modals::cancelAll, Runnable::run));
    }
  }

  @Component
  @OperatorType(
      id = "wm.job_cancel",
      label = "Cancel Job",
      description = "Cancel the jobs with a label, or all",
      utility = true)
  public static final class CancelJobs extends BuiltInOperator implements Operator {
    private final Jobs jobs;

    @Activate
    public CancelJobs(@Reference WindowManager host) {
      super(host, LABEL);
      this.jobs = host.jobs();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          jobs.running().stream().map(Jobs.Status::label).anyMatch(labelFilter(args)),
          "No such job is running.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterCommit(() -> jobs.cancel(labelFilter(args)));
    }

    private static Predicate<String> labelFilter(Values args) {
      return label -> !args.isSet(LABEL) || label.equals(args.get(LABEL));
    }
  }
}
