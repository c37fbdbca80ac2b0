package mortise.wm.call;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.wm.FileRequest;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.screen.Spot;

/**
 * Takes what the user does to modal runs, canvases and keymaps, and asks for the files that a call
 * needs.
 */
public final class Input {
  private final WindowManager host;
  private HostEvent latest = HostEvent.NONE;

  public Input(WindowManager host) {
    this.host = host;
  }

  /** An event where the pointer last was. */
  public HostEvent atPointer(Event.Type type, Chord chord) {
    return new HostEvent(type, chord, latest.area(), latest.x(), latest.y());
  }

  public Outcome toModals(HostEvent event) {
    latest = event;
    return host.modals().dispatch(event);
  }

  /** Offers an event to the canvas at a spot, and then a press or the wheel to the keymaps. */
  public Outcome toArea(HostEvent given, Spot spot) {
    HostEvent event = given.in(spot.area(), host.geometry());
    Outcome painted = host.canvases().offer(event, spot);
    if (painted.isUsed() || !event.isPress()) {
      return painted;
    }
    host.reports().ifItFails(painted.done());
    for (Call call : host.keymaps().callsFor(event.chord(), spot)) {
      if (refusal(call, spot).isEmpty()) {
        Outcome outcome = invoke(call, "", spot, event);
        if (outcome.isUsed()) {
          return outcome;
        }
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /** Why the first call that is bound to a key cannot run; empty if it can, or none is bound. */
  public Optional<String> refusalFor(Chord chord, Spot spot) {
    return host.keymaps().callsFor(chord, spot).stream()
        .findFirst()
        .flatMap(call -> refusal(call, spot));
  }

  /**
   * Invokes a call as its button does.
   *
   * @param title for a file chooser; empty for the operator's label
   */
  public CompletableFuture<?> activate(Call call, String title, Spot spot) {
    return invoke(
            call,
            title,
            spot,
            atPointer(Event.Type.NONE, Chord.NONE).in(spot.area(), host.geometry()))
        .done();
  }

  /**
   * Executes a call as a command would at a spot. Returns false if it failed, which the user is
   * told.
   */
  public boolean execute(Call call, Spot spot) {
    CompletableFuture<?> done = host.calls().run(call, host.contexts().at(spot));
    host.reports().ifItFails(done);
    return !done.isCompletedExceptionally();
  }

  HostEvent tick() {
    return atPointer(Event.Type.TIMER, Chord.NONE);
  }

  /** No transaction is open while the user chooses. */
  private Outcome invoke(Call call, String title, Spot spot, Event event) {
    Call complete = call;
    try {
      Contribution<Operator> operator = host.registry().require(Role.OPERATOR, call.operator());
      String heading = title.isEmpty() ? operator.label() : title;
      for (Property<?> property : host.registry().schemaOf(operator).properties().values()) {
        if (host.display().isPresent()
            && FileRequest.isPath(property)
            && !call.arguments().containsKey(property.name())) {
          Optional<Path> chosen =
              FileRequest.of(heading, property, property.defaultValue().toString())
                  .flatMap(host.display().get()::choose);
          if (chosen.isEmpty()) {
            return Outcome.of(Result.CANCELLED);
          }
          complete = complete.set(property.name(), chosen.get().toString());
        }
      }
    } catch (MortiseException e) {
      return new Outcome(Result.CANCELLED, CompletableFuture.failedFuture(e));
    }
    return host.calls().invoke(complete, host.contexts().at(spot), event);
  }

  private Optional<String> refusal(Call call, Spot spot) {
    return host.polls().refusal(call, host.contexts().at(spot), true);
  }
}
