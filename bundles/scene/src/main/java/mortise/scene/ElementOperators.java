package mortise.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** The operators that enter edit mode, and that select, delete and shade a mesh's elements. */
public final class ElementOperators {
  /** Without this argument, an operator takes the type that is selected. */
  private static final Property<MeshSelection.Type> TYPE =
      Property.ofEnum("type", MeshSelection.Type.VERT)
          .notRemembered()
          .defaultFrom(
              (context, args) ->
                  Scene.edited(context)
                      .map(object -> object.meshSelection().type())
                      .orElse(MeshSelection.Type.VERT));

  private ElementOperators() {}

  static int[] requireSelected(SceneObject object, MeshSelection.Type type) {
    int[] selected = object.meshSelection().get(type);
    if (selected.length == 0) {
      throw new MortiseException("No " + IndexRanges.nounOf(type) + " are selected.");
    }
    return selected;
  }

  /** An operator on the selection of the mesh that is in edit mode. */
  public abstract static class EditOperator {
    abstract void run(MeshSelection selection, Values args);

    public List<Condition> preconditions() {
      return List.of(Scene.IN_EDIT_MODE);
    }

    public void run(Context context, Values args) {
      run(Scene.edited(context).orElseThrow().meshSelection(), args);
    }
  }

  /** Enters or leaves edit mode. */
  @Component
  @OperatorType(
      id = "object.mode_set",
      label = "Set Mode",
      description = "Edit the active mesh's elements, or whole objects")
  public static final class SetMode implements SimpleOperator {
    @Declared
    static final Property<Scene.Mode> MODE =
        Property.ofEnum("mode", Scene.Mode.OBJECT).notRemembered().hidden();

    @Override
    public Poll poll(Context context, Values args) {
      return args.get(MODE) == Scene.Mode.OBJECT
          ? Poll.OK
          : Scene.HAS_ACTIVE_MESH.check(context, args);
    }

    @Override
    public void run(Context context, Values args) {
      context.group(Scene.class).set(Scene.MODE, args.get(MODE));
    }
  }

  /** Goes from one mode to the other. */
  @Component
  @OperatorType(
      id = "object.editmode_toggle",
      label = "Edit Mode",
      description = "Enter or leave edit mode",
      icon = "vector-square-edit")
  public static final class ToggleMode implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_MESH);
    }

    @Override
    public void run(Context context, Values args) {
      context
          .group(Scene.class)
          .set(Scene.MODE, Scene.edited(context).isPresent() ? Scene.Mode.OBJECT : Scene.Mode.EDIT);
    }
  }

  /** Selects elements by their numbers. */
  @Component
  @OperatorType(
      id = "mesh.select",
      label = "Select Elements",
      description = "Select vertices, edges or faces by their numbers")
  public static final class Select extends EditOperator implements SimpleOperator {
    private static final Property<String> INDICES =
        Property.ofString("indices", "").required().notRemembered().description("Such as 0-3,7");
    private static final Property<Boolean> EXTEND =
        Property.ofBoolean("extend", false).notRemembered().description("Keep what is selected");
    private static final Property<Boolean> DESELECT =
        Property.ofBoolean("deselect", false)
            .notRemembered()
            .description("Take them out of the selection");

    @Override
    public List<Property<?>> properties() {
      return List.of(TYPE, INDICES, EXTEND, DESELECT);
    }

    @Override
    void run(MeshSelection selection, Values args) {
      MeshSelection.Type type = args.get(TYPE);
      var next = new BitSet();
      if (args.get(EXTEND) || args.get(DESELECT)) {
        IntStream.of(selection.get(type)).forEach(next::set);
      }
      boolean selected = !args.get(DESELECT);
      IndexRanges.parse(args.get(INDICES), type, selection.object().mesh()).stream()
          .forEach(index -> next.set(index, selected));
      selection.set(type, next.stream().toArray());
    }
  }

  /** Selects all elements, deselects them, or inverts the selection. */
  @Component
  @OperatorType(id = "mesh.select_all", label = "Select All Elements")
  public static final class SelectAll extends EditOperator implements SimpleOperator {
    @Declared
    static final Property<SelectOperators.All.Action> ACTION =
        Property.ofEnum("action", SelectOperators.All.Action.TOGGLE).notRemembered();

    @Override
    void run(MeshSelection selection, Values args) {
      var next = new BitSet();
      SelectOperators.All.Action action = args.get(ACTION);
      if (action == SelectOperators.All.Action.INVERT) {
        IntStream.of(selection.get(selection.type())).forEach(next::set);
      }
      if (action == SelectOperators.All.Action.TOGGLE
          ? selection.isEmpty()
          : action != SelectOperators.All.Action.DESELECT) {
        next.flip(0, selection.type().countIn(selection.object().mesh()));
      }
      selection.set(selection.type(), next.stream().toArray());
    }
  }

  /** Chooses the type of element that clicks select, and converts the selection to it. */
  @Component
  @OperatorType(
      id = "mesh.select_mode",
      label = "Select Mode",
      description = "Select vertices, edges or faces from now on")
  public static final class SelectMode extends EditOperator implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(TYPE.hidden());
    }

    @Override
    void run(MeshSelection selection, Values args) {
      selection.set(args.get(TYPE), selection.get(args.get(TYPE)));
    }
  }

  /** Deletes the selected elements. */
  @Component
  @OperatorType(
      id = "mesh.delete",
      label = "Delete Elements",
      description = "Delete the selected elements, and what needs them",
      icon = "delete-outline")
  public static final class Delete extends EditOperator implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(TYPE);
    }

    @Override
    void run(MeshSelection selection, Values args) {
      var unused = requireSelected(selection.object(), args.get(TYPE));
      selection.delete(args.get(TYPE));
    }
  }

  /**
   * Shades the selected meshes or, in edit mode, the selected faces. Their stored normals are
   * dropped, since those would hide the change.
   */
  public abstract static class Shade {
    private final float smooth;

    Shade(float smooth) {
      this.smooth = smooth;
    }

    public Poll poll(Context context, Values args) {
      return Scene.edited(context).isPresent() ? Poll.OK : Scene.HAS_SELECTION.check(context, args);
    }

    public void run(Context context, Values args) {
      Optional<SceneObject> edited = Scene.edited(context);
      for (SceneObject object :
          edited.map(List::of).orElseGet(() -> SceneObject.selected(context))) {
        Mesh mesh = object.mesh();
        if (mesh.faceCount() > 0) {
          object.setMesh(
              edited.isPresent()
                  ? shaded(mesh, requireSelected(object, MeshSelection.Type.FACE))
                  : shaded(mesh));
        }
      }
    }

    private Mesh shaded(Mesh mesh) {
      Mesh flat = mesh.without(MeshAttribute.NORMAL).without(MeshAttribute.SMOOTH);
      float[] values = new float[mesh.faceCount()];
      Arrays.fill(values, smooth);
      return smooth == 0 ? flat : flat.with(MeshAttribute.SMOOTH, values);
    }

    private Mesh shaded(Mesh mesh, int[] faces) {
      MeshBuilder next = mesh.toBuilder();
      boolean hasNormals = mesh.attribute(MeshAttribute.NORMAL).isPresent();
      for (int face : faces) {
        next.set(MeshAttribute.SMOOTH, face, smooth);
        for (int corner = 0; hasNormals && corner < mesh.cornerCount(face); corner++) {
          next.set(MeshAttribute.NORMAL, mesh.firstCorner(face) + corner, 0, 0, 0);
        }
      }
      return next.build();
    }
  }

  /** Blends the shading of faces with that of their neighbours. */
  @Component
  @OperatorType(
      id = "object.shade_smooth",
      label = "Shade Smooth",
      description = "Blend the shading from face to face")
  public static final class ShadeSmooth extends Shade implements SimpleOperator {
    public ShadeSmooth() {
      super(1);
    }
  }

  /** Gives each face one shade. */
  @Component
  @OperatorType(
      id = "object.shade_flat",
      label = "Shade Flat",
      description = "Give each face one shade")
  public static final class ShadeFlat extends Shade implements SimpleOperator {
    public ShadeFlat() {
      super(0);
    }
  }
}
