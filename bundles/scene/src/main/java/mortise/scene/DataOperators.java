package mortise.scene;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.VertexGroup;
import org.osgi.service.component.annotations.Component;

/** The operators on the active object's materials and vertex groups. */
public final class DataOperators {
  static final Property<Integer> SLOT = Property.ofInt("slot", 0).range(0, 32_767).notRemembered();
  static final Property<String> GROUP = Property.ofString("group", "Group");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private DataOperators() {}

  /** An operator on the active object's mesh. */
  public abstract static class MeshOperator {
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_MESH);
    }
  }

  /** Parses indices and ranges such as "0-3, 7". Empty text means all indices. */
  private static BitSet indicesOf(String text, int count, String noun) {
    var indices = new BitSet();
    for (String part :
        text.isBlank()
            ? List.<String>of()
            : List.of(text.strip().replaceAll("\\s*-\\s*", "-").split("[,\\s]+", -1))) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new MortiseException("Give the " + noun + " as numbers and ranges, such as 0-3,7.");
      }
      IntSummaryStatistics ends =
          Stream.of(range.group(1), range.group(2))
              .filter(Objects::nonNull)
              .mapToInt(Integer::parseInt)
              .summaryStatistics();
      if (ends.getMax() >= count) {
        throw new MortiseException(
            "The mesh has "
                + count
                + " "
                + noun
                + ", counted from 0, so there is no "
                + ends.getMax()
                + ".");
      }
      indices.set(ends.getMin(), ends.getMax() + 1);
    }
    indices.set(0, text.isBlank() ? count : 0);
    return indices;
  }

  /**
   * Returns a copy of the mesh in which each face has the slot that the function gives for its
   * index.
   */
  private static Mesh withSlots(Mesh mesh, IntUnaryOperator slotOf) {
    MeshBuilder next = Mesh.builder();
    IntStream.range(0, mesh.vertexCount()).forEach(vertex -> next.vertex(mesh.vertex(vertex)));
    IntStream.range(0, mesh.faceCount())
        .forEach(face -> next.slot(slotOf.applyAsInt(face)).face(mesh.face(face)));
    for (IntBuffer edges = mesh.looseEdges(); edges.hasRemaining(); ) {
      next.edge(edges.get(), edges.get());
    }
    return next.build();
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
      Mesh mesh = object.mesh();
      BitSet faces = indicesOf(args.get(FACES), mesh.faceCount(), "faces");
      object.setMesh(withSlots(mesh, face -> faces.get(face) ? slot : mesh.slot(face)));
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
      object.setMesh(
          withSlots(
              mesh,
              face -> mesh.slot(face) < slot ? mesh.slot(face) : Math.max(0, mesh.slot(face) - 1)));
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
          .assign(
              args.get(WEIGHT),
              indicesOf(args.get(VERTICES), object.mesh().vertexCount(), "vertices").stream()
                  .toArray());
    }
  }
}
