package example.turntable;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import mortise.api.addon.Addon;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** An editor in a window of its own, and an operator that takes a picture after each change. */
@Addon(
    id = "example.turntable",
    name = "Turntable",
    version = "1.0.0",
    category = "Examples",
    location = "Window menu",
    description = "Turns the selection step by step, and saves a picture of the viewport for each.")
@Component
@EditorType(id = "turntable", label = "Turntable", icon = "rotate-360")
public final class Turntable implements Editor {
  static final Property<String> FOLDER = Property.ofString("folder", "").folderPath();
  static final Property<Integer> STEPS = Property.ofInt("steps", 12).range(1, 360);

  @Component
  @OperatorType(id = "turntable.render", label = "Save Pictures", icon = "camera-outline")
  public static final class Render implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(FOLDER, STEPS);
    }

    @Override
    public List<Condition> preconditions() {
      return List.of(
          Scene.HAS_SELECTION,
          (context, args) ->
              Poll.require(!args.get(FOLDER).isBlank(), "Choose a folder for the pictures."));
    }

    @Override
    public void run(Context context, Values args) {
      Path pictures = context.path(args.get(FOLDER)).resolve("turn-###.png");
      var before = new HashMap<SceneObject, List<List<Double>>>();
      SceneObject.selected(context)
          .forEach(
              object ->
                  before.put(
                      object,
                      List.of(
                          object.values().get(SceneObject.LOCATION),
                          object.values().get(SceneObject.ROTATION))));
      for (int step = 1; step <= args.get(STEPS); step++) {
        context.call(Call.of("screen.redraw"));
        context.call(
            Call.of("screen.screenshot")
                .set("path", pictures.toString())
                .set("number", step)
                .set("editor", "view3d")
                .set("region", "main"));
        context.call(Call.of("transform.rotate").set("value", 2 * Math.PI / args.get(STEPS)));
      }
      before.forEach(
          (object, place) -> {
            object.values().set(SceneObject.LOCATION, place.get(0));
            object.values().set(SceneObject.ROTATION, place.get(1));
          });
      context.info("Saved " + args.get(STEPS) + " pictures in " + pictures.getParent() + ".");
    }
  }

  @Component
  public static final class Settings implements AddonPreferences {
    @Override
    public List<Property<?>> properties() {
      return List.of(FOLDER, STEPS);
    }
  }

  @Component
  @PanelType(
      id = "turntable.panel",
      label = "Turntable",
      hideHeader = true,
      editor = "turntable",
      region = "main")
  public static final class Controls implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values settings = context.preferences(Settings.class);
      layout.props(settings, List.of(FOLDER, STEPS));
      layout
          .operator(Render.class)
          .set(FOLDER, settings.get(FOLDER))
          .set(STEPS, settings.get(STEPS));
      layout.reasons();
    }
  }

  @Component
  @Append("topbar.window")
  public static final class MenuEntry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout
          .operator(
              Call.of("wm.window_open")
                  .set("editor", "turntable")
                  .set("width", "420")
                  .set("height", "260")
                  .set("reuse", true))
          .text("Turntable")
          .icon("rotate-360");
    }
  }
}
