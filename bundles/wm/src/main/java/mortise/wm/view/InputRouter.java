package mortise.wm.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.wm.call.Calls;
import mortise.wm.call.Modals;
import mortise.wm.call.Pointer;
import mortise.wm.call.Polls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.loop.Reports;
import mortise.wm.model.Chord;
import mortise.wm.model.FileRequest;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import mortise.wm.window.Geometry;
import mortise.wm.window.UiLocations;

/**
 * Routes the user's input to modal runs, canvases and keymaps, and asks the user for the files that
 * an operator call needs.
 */
public final class InputRouter {
  private final Optional<Display> display;
  private final Reports reports;
  private final Registry registry;
  private final Geometry geometry;
  private final UiLocations locations;
  private final Polls polls;
  private final Pointer pointer;
  private final Modals modals;
  private final Calls calls;
  private final Keymaps keymaps;
  private final Canvases canvases;

  public InputRouter(
      Optional<Display> display,
      Reports reports,
      Registry registry,
      Geometry geometry,
      UiLocations locations,
      Polls polls,
      Pointer pointer,
      Modals modals,
      Calls calls,
      Keymaps keymaps,
      Canvases canvases) {
    this.display = display;
    this.reports = reports;
    this.registry = registry;
    this.geometry = geometry;
    this.locations = locations;
    this.polls = polls;
    this.pointer = pointer;
    this.modals = modals;
    this.calls = calls;
    this.keymaps = keymaps;
    this.canvases = canvases;
  }

  public Outcome toModals(HostEvent event) {
    pointer.moveTo(event);
    return modals.dispatch(event);
  }

  /** Offers an event to the canvas at a location, and then a press or the wheel to the keymaps. */
  public Outcome toArea(HostEvent given, UiLocation location) {
    HostEvent event = given.in(location.area(), geometry::mainRegionOf);
    Outcome fromCanvas = canvases.offer(event, location);
    if (fromCanvas.isUsed() || !event.isPress()) {
      return fromCanvas;
    }
    reports.ifItFails(fromCanvas.done());
    return toCalls(event, keymaps.callsFor(event.chord(), location), location);
  }

  /** Invokes the calls that can run, until one of them uses the event. */
  Outcome toCalls(HostEvent event, List<Call> bound, UiLocation location) {
    for (Call call : bound) {
      if (refusal(call, location).isEmpty()) {
        Outcome outcome = invoke(call, "", location, event);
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

  /**
   * Invokes a call as a click on its button does.
   *
   * @param title the title of a file chooser; empty for the operator's label
   */
  public CompletableFuture<?> activate(Call call, String title, UiLocation location) {
    return invoke(
            call,
            title,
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
  private Outcome invoke(Call call, String title, UiLocation location, Event event) {
    Call complete = call;
    try {
      Contribution<Operator> operator = registry.require(Role.OPERATOR, call.operator());
      String heading = title.isEmpty() ? operator.label() : title;
      for (Property<?> property : registry.schemaOf(operator).properties().values()) {
        if (display.isPresent()
            && FileRequest.isPath(property)
            && !call.arguments().containsKey(property.name())) {
          Optional<Path> chosen =
              FileRequest.of(heading, property, property.defaultValue().toString())
                  .flatMap(display.get()::choose);
          if (chosen.isEmpty()) {
            return Outcome.of(Result.CANCELLED);
          }
          complete = complete.set(property.name(), chosen.get().toString());
        }
      }
    } catch (MortiseException e) {
      return new Outcome(Result.CANCELLED, CompletableFuture.failedFuture(e));
    }
    return calls.invoke(complete, locations.overridesAt(location), event);
  }

  Optional<String> refusal(Call call, UiLocation location) {
    return polls.refusal(call, locations.overridesAt(location), true);
  }
}
