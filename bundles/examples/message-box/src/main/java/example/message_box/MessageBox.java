package example.message_box;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Dialog;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/**
 * Shows each way of asking the user. Called from a script, each operator runs at once with its
 * arguments.
 */
@Addon(
    id = "example.message_box",
    name = "Message Box",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, Dialogs tab",
    description = "Shows a dialog, a message, a confirmation and the file chooser.")
public final class MessageBox {
  private MessageBox() {}

  @Component
  @OperatorType(id = "message_box.greet", label = "Greet")
  public static final class Greet implements SimpleOperator {
    @Declared static final Property<String> NAME = Property.ofString("name", "World");
    @Declared static final Property<Boolean> LOUD = Property.ofBoolean("loud", false);

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(Dialog.ofArguments().confirmText("Greet"));
    }

    @Override
    public void run(Context context, Values args) {
      context.showMessage("Greeting", "Hello, " + args.get(NAME) + (args.get(LOUD) ? "!" : "."));
    }
  }

  @Component
  @OperatorType(id = "message_box.clear", label = "Clear Scene")
  public static final class Clear implements SimpleOperator {
    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(
          Dialog.ofQuestion(
                  "Delete every object? There are " + SceneObject.all(context).size() + ".")
              .confirmText("Delete"));
    }

    @Override
    public void run(Context context, Values args) {
      context.group(Scene.class).get(Scene.OBJECTS).clear();
    }
  }

  /** A required path needs no code to get the file chooser. */
  @Component
  @OperatorType(id = "message_box.save_names", label = "Save Object Names")
  public static final class SaveNames implements SimpleOperator {
    @Declared
    static final Property<String> PATH =
        Property.ofString("path", "objects.txt").required().outputPath("txt");

    @Override
    public void run(Context context, Values args) {
      String names =
          SceneObject.all(context).stream().map(object -> object.name() + "\n").collect(joining());
      context.writeFile(context.path(args.get(PATH)), names.getBytes(UTF_8));
      context.info("Saved the names to " + args.get(PATH) + ".");
    }
  }

  @Component
  @PanelType(id = "message_box.panel", label = "Message Box", editor = "view3d", tab = "Dialogs")
  public static final class Buttons implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(Greet.class).text("Greet\u2026");
      layout.operator(Clear.class).text("Clear Scene\u2026");
      layout.operator(SaveNames.class).text("Save Object Names\u2026");
    }
  }
}
