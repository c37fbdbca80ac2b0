package mortise.wm.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.wm.call.Calls;
import mortise.wm.call.Modals;
import mortise.wm.call.Pointer;
import mortise.wm.call.Polls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.loop.Reports;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.window.Geometry;
import mortise.wm.window.UiLocations;

/** Routes the user's input to modal runs, canvases and keymaps. */
public final class InputRouter {
  private final FileChoosers fileChoosers;
  private final Reports reports;

  private final Geometry geometry;
  private final UiLocations locations;
  private final Polls polls;
  private final Pointer pointer;
  private final Modals modals;
  private final Calls calls;
  private final Keymaps keymaps;
  private final Canvases canvases;
  private final KeyGestures gestures;

  public InputRouter(
      FileChoosers fileChoosers,
      Reports reports,
      Geometry geometry,
      UiLocations locations,
      Polls polls,
      Pointer pointer,
      Modals modals,
      Calls calls,
      Keymaps keymaps,
      Canvases canvases) {
    this.fileChoosers = fileChoosers;
    this.reports = reports;

    this.geometry = geometry;
    this.locations = locations;
    this.polls = polls;
    this.pointer = pointer;
    this.modals = modals;
    this.calls = calls;
    this.keymaps = keymaps;
    this.canvases = canvases;
    this.gestures =
        new KeyGestures(
            keymaps,
            geometry,
            new KeyGestures.Invoker() {
              @Override
              public boolean canRun(Call call, UiLocation location) {
                return refusal(call, location).isEmpty();
              }

              @Override
              public Outcome invoke(HostEvent event, List<Call> bound, UiLocation location) {
                return toCalls(event, bound, location);
              }
            });
  }

  FileChoosers fileChoosers() {
    return fileChoosers;
  }

  /**
   * Offers an event to the modal runs. Every event comes here first, so this also notices drags and
   * releases.
   */
  public Outcome toModals(HostEvent event) {
    pointer.moveTo(event);
    CompletableFuture<?> waited = gestures.beforeModalRuns(event);
    Outcome outcome = modals.dispatch(event);
    return new Outcome(
        outcome.result(),
        CompletableFuture.allOf(waited, outcome.done(), gestures.afterModalRuns(event)));
  }

  /** Offers an event to the canvas at a location, and then a press or the wheel to the keymaps. */
  public Outcome toArea(HostEvent given, UiLocation location) {
    HostEvent event = given.in(location.area(), geometry::mainRegionOf);
    Outcome fromCanvas = canvases.offer(event, location);
    if (fromCanvas.isUsed() || !event.isPress()) {
      return fromCanvas;
    }
    reports.ifItFails(fromCanvas.done());
    return gestures.press(event, location);
  }

  /** Invokes the calls that can run, until one of them uses the event. */
  Outcome toCalls(HostEvent event, List<Call> bound, UiLocation location) {
    for (Call call : bound) {
      if (refusal(call, location).isEmpty()) {
        Outcome outcome = invoke(call, location, event);
        if (outcome.isUsed()) {
          return outcome;
        }
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /** Says why the first call bound to a chord cannot run; empty if it can, or if none is bound. */
  public Optional<String> refusalFor(Chord chord, UiLocation location) {
    return keymaps.callsFor(chord, location).stream()
        .findFirst()
        .flatMap(call -> refusal(call, location));
  }

  /** Invokes a call as a click on its button does. */
  public CompletableFuture<?> activate(Call call, UiLocation location) {
    return invoke(
            call,
            location,
            pointer.event(Event.Type.NONE, Chord.NONE).in(location.area(), geometry::mainRegionOf))
        .done();
  }

  /**
   * Executes a call at a location as a command would. Returns false if the call failed, which has
   * then been reported to the user.
   */
  public boolean execute(Call call, UiLocation location) {
    CompletableFuture<?> done = calls.run(call, locations.overridesAt(location));
    reports.ifItFails(done);
    return !done.isCompletedExceptionally();
  }

  /**
   * Asks for each missing path argument, and then invokes the call. Asking comes first so that no
   * transaction is open while the user chooses.
   */
  private Outcome invoke(Call call, UiLocation location, Event event) {
    Optional<Call> complete;
    try {
      complete = fileChoosers.complete(call, location, locations.overridesAt(location));
    } catch (MortiseException e) {
      return new Outcome(Result.CANCELLED, CompletableFuture.failedFuture(e));
    }
    return complete
        .map(whole -> calls.invoke(whole, locations.overridesAt(location), event))
        .orElse(Outcome.of(Result.CANCELLED));
  }

  Optional<String> refusal(Call call, UiLocation location) {
    return polls.refusal(call, locations.overridesAt(location), true);
  }
}
