package example.scale_box;

import java.util.List;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.ObjectPlacement;
import mortise.api.scene.Primitives;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.joml.Matrix4d;
import org.osgi.service.component.annotations.Component;

/**
 * An operator that takes a list as an argument. The new object keeps a copy of the list, and
 * rebuilds its mesh whenever that copy changes.
 */
@Addon(
    id = "example.scale_box",
    name = "Scale Box",
    version = "1.0.0",
    category = "Examples",
    location = "Add menu, Mesh",
    description = "Adds nested boxes from a list of scales that stays editable.")
public final class ScaleBox {
  static final Property<List<Double>> SCALE =
      Property.ofFloatVector("scale", 1, 1, 1).range(0, 1e6);

  // The operator's list, with update callbacks. A row's parent is the Box group, and the group's
  // parent is
  // the object.
  static final Property<Items> SCALES =
      Property.ofCollection(
              "scales",
              "box_scale",
              List.of(SCALE.onUpdate((context, row) -> rebuild(row.parent().orElseThrow()))))
          .onUpdate((context, box) -> rebuild(box));

  private ScaleBox() {}

  static void rebuild(Values box) {
    MeshBuilder mesh = Mesh.builder();
    box.get(SCALES)
        .forEach(
            row ->
                mesh.add(Primitives.cube(2), new Matrix4d().scaling(Vectors.of(row.get(SCALE)))));
    new SceneObject(box.parent().orElseThrow()).setMesh(mesh.build());
  }

  @Component
  @GroupType(id = "scale_box", owner = "object")
  public static final class Box implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(SCALES);
    }
  }

  @Component
  @OperatorType(id = "mesh.scale_box_add", label = "Add Scale Box", icon = "cube-scan")
  public static final class Add implements SimpleOperator, ObjectPlacement {
    @Declared
    static final Property<Items> ARGUMENT =
        Property.ofCollection("scales", "box_scale", List.of(SCALE));

    @Override
    public void run(Context context, Values args) {
      if (args.get(ARGUMENT).size() == 0) {
        List.of(1.0, 0.6, 0.3)
            .forEach(size -> args.get(ARGUMENT).add().set(SCALE, List.of(size, size, size)));
      }
      SceneObject object = SceneObject.add(context, "Scale Box", Mesh.EMPTY);
      object.values().set(SceneObject.DISPLAY, SceneObject.Display.WIRE);
      object.values().group(Box.class).set(SCALES, args.get(ARGUMENT));
      ObjectPlacement.place(context, args, object);
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      layout.list(args, ARGUMENT).type(Rows.class).rows(4);
      layout.props(args, List.of(LOCATION, ROTATION));
    }
  }

  @Component
  @ListType(id = "scale_box.rows")
  public static final class Rows implements ListRows {
    @Override
    public void draw(Context context, Layout row, Values item) {
      row.label("").icon("cube-outline");
      row.prop(item, SCALE).text("").expand();
    }
  }

  @Component
  @PanelType(
      id = "scale_box.panel",
      label = "Scale Box",
      editor = "properties",
      region = "main",
      tab = "Data")
  public static final class ObjectPanel implements Panel {
    @Override
    public boolean poll(Context context) {
      return context
          .get(Scene.ACTIVE_OBJECT)
          .filter(object -> object.group(Box.class).isSet(SCALES))
          .isPresent();
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout
          .list(context.get(Scene.ACTIVE_OBJECT).orElseThrow().group(Box.class), SCALES)
          .type(Rows.class)
          .rows(4);
    }
  }

  @Component
  @Append("view3d.add.mesh")
  public static final class MenuEntry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(Add.class).text("Scale Box");
    }
  }
}
