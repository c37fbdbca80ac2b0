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
import mortise.api.property.PropertyInfo;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/**
 * Takes what the user presses to modal runs, then to keymaps, and asks for the files that a call
 * needs.
 */
public final class Input {
  private final WindowManager host;
  private HostEvent latest = HostEvent.NONE;

  public Input(WindowManager host) {
    this.host = host;
  }

  /** Whether the window asks for a property that a button leaves out. */
  private static boolean isPath(Property<?> property) {
    return property.has(PropertyInfo.Flag.FILE_PATH)
        || property.has(PropertyInfo.Flag.OUTPUT_PATH)
        || property.has(PropertyInfo.Flag.FOLDER_PATH);
  }

  /** An event where the pointer last was. */
  public HostEvent atPointer(Event.Type type, Chord chord) {
    return new HostEvent(type, chord, latest.x(), latest.y());
  }

  public Outcome toModals(HostEvent event) {
    latest = event;
    return host.modals().dispatch(event);
  }

  /** Invokes the calls that a key is bound to, until one can run and does not pass it on. */
  public Outcome toKeymaps(HostEvent event, String editor) {
    for (Call call : host.keymaps().callsFor(event.chord(), editor)) {
      if (refusal(call, editor).isEmpty()) {
        Outcome outcome = invoke(call, "", editor, event);
        if (outcome.isUsed()) {
          return outcome;
        }
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /** Why the first call that is bound to a key cannot run; empty if it can, or none is bound. */
  public Optional<String> refusalFor(Chord chord, String editor) {
    return host.keymaps().callsFor(chord, editor).stream()
        .findFirst()
        .flatMap(call -> refusal(call, editor));
  }

  /**
   * Invokes a call as its button does.
   *
   * @param title for a file chooser; empty for the operator's label
   */
  public CompletableFuture<?> activate(Call call, String title, String editor) {
    return invoke(call, title, editor, atPointer(Event.Type.NONE, Chord.NONE)).done();
  }

  Event tick() {
    return atPointer(Event.Type.TIMER, Chord.NONE);
  }

  /** No transaction is open while the user chooses. */
  private Outcome invoke(Call call, String title, String editor, Event event) {
    Call complete = call;
    try {
      Contribution<Operator> operator = host.registry().require(Role.OPERATOR, call.operator());
      String heading = title.isEmpty() ? operator.label() : title;
      for (Property<?> property : host.registry().schemaOf(operator).properties().values()) {
        if (host.display().isPresent()
            && isPath(property)
            && !call.arguments().containsKey(property.name())) {
          Optional<Path> chosen = host.display().get().choose(heading, property);
          if (chosen.isEmpty()) {
            return Outcome.of(Result.CANCELLED);
          }
          complete = complete.set(property.name(), chosen.get().toString());
        }
      }
    } catch (MortiseException e) {
      return new Outcome(Result.CANCELLED, CompletableFuture.failedFuture(e));
    }
    return host.calls().invoke(complete, host.contexts().inArea(editor), event);
  }

  private Optional<String> refusal(Call call, String editor) {
    return host.polls().refusal(call, host.contexts().inArea(editor), true);
  }
}
