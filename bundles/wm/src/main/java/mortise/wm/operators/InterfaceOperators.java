package mortise.wm.operators;

import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.file.Json;
import mortise.wm.WindowManager;
import mortise.wm.layout.LayoutDump;
import mortise.wm.registry.Role;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operators on what the user sees. */
public final class InterfaceOperators {
  static final Property<String> EDITOR = Property.ofString("editor", "");
  private static final Property<String> ID = Property.ofString("id", "").required();
  private static final Property<Boolean> OPEN = Property.ofBoolean("open", true);

  private InterfaceOperators() {}

  static Poll needsWindow(WindowManager host) {
    return Poll.require(host.display().isPresent(), "The host runs with no window.");
  }

  static String editorOf(WindowManager host, Values args) {
    return args.isSet(EDITOR)
        ? host.registry().require(Role.EDITOR, args.get(EDITOR)).id()
        : host.registry().mainEditor();
  }

  @Component
  @OperatorType(
      id = "ui.dump",
      label = "Print Layout",
      description = "Print what a menu, panel or header draws",
      utility = true)
  public static final class Dump extends BuiltIn implements Operator {
    @Activate
    public Dump(@Reference WindowManager host) {
      super(host, ID);
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(LayoutDump.of(host.drawing(), args.get(ID))));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "ui.fold",
      label = "Open or Close",
      description = "Open or close a panel or fold",
      utility = true)
  public static final class SetFold extends BuiltIn implements Operator {
    @Activate
    public SetFold(@Reference WindowManager host) {
      super(host, ID, OPEN);
    }

    @Override
    public Result execute(Context context, Values args) {
      host.drawing().setOpen(args.get(ID), args.get(OPEN));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.window_open",
      label = "Open Window",
      description = "Open another window on an editor",
      utility = true)
  public static final class OpenWindow extends BuiltIn implements Operator {
    @Activate
    public OpenWindow(@Reference WindowManager host) {
      super(host, EDITOR);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return needsWindow(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      String editor = editorOf(host, args);
      return then(() -> host.display().orElseThrow().openWindow(editor));
    }
  }
}
