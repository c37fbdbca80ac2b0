package example.precision_tools;

import java.util.List;
import mortise.api.addon.Addon;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.ObjectPlacement;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Button;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/**
 * Tools for exact input. The panel keeps its settings in the scene, and passes them to operators as
 * arguments.
 */
@Addon(
    id = "example.precision_tools",
    name = "Precision Tools",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, Precision tab",
    description =
        "Moves by typed commands, works out sums, and rounds the corner between two edges.")
public final class PrecisionTools {
  static final Property<String> COMMAND =
      Property.ofString("command", "")
          .description("to X,Y,Z or by X,Y,Z or = SUM")
          .onUpdate((context, tools) -> Command.run(context, tools.get(PrecisionTools.COMMAND)));
  static final Property<Double> OUTPUT = Property.ofFloat("output", 0).precision(6).readOnly();

  private PrecisionTools() {}

  @Component
  @GroupType(id = "precision", owner = "scene")
  public static final class Tools implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(
          COMMAND,
          OUTPUT,
          Fillet.FIRST,
          Fillet.SECOND,
          Fillet.RADIUS,
          Fillet.SEGMENTS,
          Fillet.INTERSECT);
    }
  }

  @Component
  public static final class Settings implements AddonPreferences {
    @Declared
    static final Property<Integer> BREAK_WIDTH =
        Property.ofInt("break_width", 280)
            .range(0, 2000)
            .description("In a narrower panel, fields go under each other");
  }

  @Component
  @PanelType(
      id = "precision.panel",
      label = "Precision Tools",
      editor = "view3d",
      tab = "Precision")
  public static final class ToolPanel implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values tools = context.group(Tools.class);
      boolean wide =
          layout.width() >= context.preferences(Settings.class).get(Settings.BREAK_WIDTH);
      Layout command = wide ? layout.row() : layout.column();
      command.prop(tools, COMMAND).text("");
      command
          .operator(Command.class)
          .set(Command.TEXT, tools.get(COMMAND))
          .text("Run Again")
          .highlights(tools, COMMAND, OUTPUT);
      layout.prop(tools, OUTPUT);
      layout.separator();
      layout.operator(AddCorner.class);
      layout.label("Press Tab, and select two edges.").active(false);
      (wide ? layout.row() : layout.column())
          .aligned()
          .props(tools, List.of(Fillet.RADIUS, Fillet.SEGMENTS));
      layout.prop(tools, Fillet.INTERSECT);
      Button fillet =
          layout
              .operator(Fillet.class)
              .highlights(tools, Fillet.RADIUS, Fillet.SEGMENTS, Fillet.INTERSECT);
      Fillet.SETTINGS.forEach(argument -> pass(tools, argument, fillet));
    }

    private static <T> void pass(Values tools, Property<T> argument, Button button) {
      button.set(argument, tools.get(argument));
    }
  }

  /** Adds two selected edges that stop short of each other, on which to try the fillet. */
  @Component
  @OperatorType(id = "precision.add_corner", label = "Add Two Edges")
  public static final class AddCorner implements SimpleOperator, ObjectPlacement {
    @Override
    public void run(Context context, Values args) {
      MeshBuilder mesh = Mesh.builder();
      mesh.edge(mesh.vertex(0, 3, 0), mesh.vertex(2, 3, 0))
          .edge(mesh.vertex(3, 2, 0), mesh.vertex(3, 0, 0));
      ObjectPlacement.place(context, args, SceneObject.add(context, "Corner", mesh.build()))
          .meshSelection()
          .set(MeshSelection.Type.EDGE, 0, 1);
    }
  }
}
