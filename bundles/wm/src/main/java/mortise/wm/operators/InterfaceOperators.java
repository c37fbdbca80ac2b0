package mortise.wm.operators;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.file.Json;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.layout.LayoutDump;
import mortise.wm.registry.Role;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operators on what the user sees and presses. */
public final class InterfaceOperators {
  private static final Property<String> ID = Property.ofString("id", "").required();
  private static final Property<Boolean> OPEN = Property.ofBoolean("open", true);
  private static final Property<String> KEYS = Property.ofString("keys", "").required();
  private static final Property<String> EDITOR = Property.ofString("editor", "");

  private InterfaceOperators() {}

  /** Prints what a menu, panel or header draws. */
  @Component
  @OperatorType(id = "ui.dump", label = "Print Layout")
  public record Dump(WindowManager host) implements Operator {
    @Activate
    public Dump(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(ID);
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(LayoutDump.of(host.drawing(), args.get(ID))));
      return Result.FINISHED;
    }
  }

  /** Opens or closes a panel or fold. */
  @Component
  @OperatorType(id = "ui.fold", label = "Open or Close")
  public record SetFold(WindowManager host) implements Operator {
    @Activate
    public SetFold(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(ID, OPEN);
    }

    @Override
    public Result execute(Context context, Values args) {
      host.drawing().setOpen(args.get(ID), args.get(OPEN));
      return Result.FINISHED;
    }
  }

  /** Sends a key through the keymaps. What it runs is a call of its own, as in the window. */
  @Component
  @OperatorType(id = "wm.press", label = "Press Keys")
  public record Press(WindowManager host) implements Operator {
    @Activate
    public Press(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(KEYS, EDITOR);
    }

    @Override
    public Result execute(Context context, Values args) {
      Chord chord = Chord.parse(args.get(KEYS));
      String editor = editorOf(host, args);
      Optional<Call> call = host.keymaps().callFor(chord, editor);
      if (call.isEmpty()) {
        context.warn(
            chord
                + " did nothing. "
                + host.keymaps().refusalFor(chord, editor).orElse("No keymap item has that key."));
        return Result.CANCELLED;
      }
      // Nested, a key that presses itself meets the limit on depth.
      if (host.calls().depth() > 1 || call.get().operator().equals("wm.press")) {
        return context.call(call.get());
      }
      host.calls().handOver(call.get());
      return Result.FINISHED;
    }
  }

  /** Opens another window on an editor, by default the main one. */
  @Component
  @OperatorType(id = "wm.window_open", label = "Open Window")
  public record OpenWindow(WindowManager host) implements Operator {
    @Activate
    public OpenWindow(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(EDITOR);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return needsWindow(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      String editor = editorOf(host, args);
      host.calls()
          .afterCommit(
              () ->
                  CompletableFuture.runAsync(
                      () -> host.display().orElseThrow().openWindow(editor), host.loop()));
      return Result.FINISHED;
    }
  }

  /** Closes the application. */
  @Component
  @OperatorType(id = "wm.quit", label = "Quit")
  public record Quit(WindowManager host) implements Operator {
    @Activate
    public Quit(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public Poll poll(Context context, Values args) {
      return needsWindow(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      host.calls().afterCommit(() -> CompletableFuture.runAsync(host::quit, host.loop()));
      return Result.FINISHED;
    }
  }

  private static Poll needsWindow(WindowManager host) {
    return Poll.require(host.display().isPresent(), "The host runs with no window.");
  }

  private static String editorOf(WindowManager host, Values args) {
    return args.isSet(EDITOR)
        ? host.registry().require(Role.EDITOR, args.get(EDITOR)).id()
        : host.registry().mainEditor().orElse("");
  }
}
