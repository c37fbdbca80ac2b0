package mortise.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.VertexGroup;
import org.osgi.service.component.annotations.Component;

/** The operators on the active object's materials and vertex groups. */
public final class DataOperators {
  static final Property<Integer> SLOT = Property.ofInt("slot", 0).range(0, 32_767).notRemembered();
  static final Property<String> GROUP = Property.ofString("group", "Group");

  private DataOperators() {}

  /** An operator on the active object's mesh. */
  public abstract static class MeshOperator {
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_MESH);
    }
  }

  /**
   * Reads an argument's indices. Empty text means all. In edit mode, leaving the argument out means
   * the selected elements.
   */
  private static int[] indicesOf(
      Context context, Values args, Property<String> argument, MeshSelection.Type type) {
    String text = args.get(argument);
    SceneObject object = SceneObject.active(context).orElseThrow();
    if (!text.isBlank()) {
      return IndexRanges.parse(text, type, object.mesh()).stream().toArray();
    }
    return Scene.edited(context).isPresent() && !args.isSet(argument)
        ? ElementOperators.requireSelected(object, type)
        : IntStream.range(0, type.countIn(object.mesh())).toArray();
  }

  /**
   * Makes a material, and puts it in a slot. If the index is one past the last slot, a slot is
   * added.
   */
  @Component
  @OperatorType(id = "material.new", label = "New Material", icon = "plus")
  public static final class NewMaterial extends MeshOperator implements SimpleOperator {
    private static final Property<String> NAME =
        Property.ofString("name", "Material").notRemembered();
    private static final Property<Rgba> COLOR = Scene.MATERIAL_COLOR.notRemembered();

    @Override
    public List<Property<?>> properties() {
      return List.of(NAME, COLOR, SLOT.hidden());
    }

    @Override
    public void run(Context context, Values args) {
      Values material = context.group(Scene.class).get(Scene.MATERIALS).add();
      material.set(Scene.MATERIAL_NAME, args.get(NAME));
      material.set(Scene.MATERIAL_COLOR, args.get(COLOR));
      Items slots = context.get(Scene.ACTIVE_OBJECT).orElseThrow().get(SceneObject.SLOTS);
      (args.get(SLOT) == slots.size() ? slots.add() : slots.get(args.get(SLOT)))
          .set(SceneObject.SLOT_MATERIAL, Optional.of(material));
    }
  }

  /** Gives faces the material of a slot. */
  @Component
  @OperatorType(id = "object.material_slot_assign", label = "Assign to Faces")
  public static final class AssignSlot extends MeshOperator implements SimpleOperator {
    private static final Property<String> FACES =
        Property.ofString("faces", "").notRemembered().description("Such as 0-3,7; empty for all");

    @Override
    public List<Property<?>> properties() {
      return List.of(SLOT, FACES);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject object = SceneObject.active(context).orElseThrow();
      Items slots = object.values().get(SceneObject.SLOTS);
      int slot = slots.indexOf(slots.get(args.get(SLOT)));
      MeshBuilder mesh = object.mesh().toBuilder();
      IntStream.of(indicesOf(context, args, FACES, MeshSelection.Type.FACE))
          .forEach(face -> mesh.setSlot(face, slot));
      object.setMesh(mesh.build());
    }
  }

  /** Removes a slot. The faces of other slots keep their materials. */
  @Component
  @OperatorType(id = "object.material_slot_remove", label = "Remove Material Slot", icon = "minus")
  public static final class RemoveSlot extends MeshOperator implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(SLOT);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject object = SceneObject.active(context).orElseThrow();
      int slot = args.get(SLOT);
      Mesh mesh = object.mesh();
      object.values().get(SceneObject.SLOTS).remove(slot);
      MeshBuilder next = mesh.toBuilder();
      IntStream.range(0, mesh.faceCount())
          .filter(face -> mesh.slot(face) >= slot)
          .forEach(face -> next.setSlot(face, Math.max(0, mesh.slot(face) - 1)));
      object.setMesh(next.build());
    }
  }

  /** Gives vertices a weight in a group, which is added if need be. */
  @Component
  @OperatorType(
      id = "object.vertex_group_assign",
      label = "Assign Vertices",
      description = "Give vertices a weight in the group")
  public static final class AssignWeight extends MeshOperator implements SimpleOperator {
    private static final Property<String> VERTICES =
        Property.ofString("vertices", "")
            .notRemembered()
            .description("Such as 0-3,7; empty for all");
    private static final Property<Double> WEIGHT =
        Property.ofFloat("weight", 1)
            .range(0, 1)
            .notRemembered()
            .description("With 0 they leave the group");

    @Override
    public List<Property<?>> properties() {
      return List.of(GROUP, VERTICES, WEIGHT);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject object = SceneObject.active(context).orElseThrow();
      Items groups = object.values().get(SceneObject.VERTEX_GROUPS);
      Values group = groups.find(args.get(GROUP)).orElseGet(groups::add);
      group.set(VertexGroup.NAME, args.get(GROUP));
      new VertexGroup(group)
          .assign(args.get(WEIGHT), indicesOf(context, args, VERTICES, MeshSelection.Type.VERT));
    }
  }
}
