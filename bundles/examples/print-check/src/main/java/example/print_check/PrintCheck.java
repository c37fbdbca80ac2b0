package example.print_check;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.EnumLabel;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Rgba;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Canvas;
import mortise.api.ui.Layout;
import mortise.api.ui.Overlay;
import mortise.api.ui.OverlayType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.api.viewport.ScenePainter;
import org.joml.Matrix4d;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Asks a mesh questions, selects elements, and paints lines that faces hide. */
@Addon(
    id = "example.print_check",
    name = "Print Check",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, Print tab",
    description = "Measures the active mesh, and finds what would spoil a 3D print.")
public final class PrintCheck {
  private PrintCheck() {}

  /** What can be wrong with a mesh. */
  enum Fault {
    @EnumLabel(
        value = "Open Edges",
        description = "Only one face ends there, so the surface has a hole")
    OPEN_EDGES,
    @EnumLabel(value = "Non-manifold Edges", description = "No face, or more than two, meet there")
    NON_MANIFOLD_EDGES,
    @EnumLabel(
        value = "Flipped Edges",
        description = "The two faces disagree on which side is the front")
    FLIPPED_EDGES,
    @EnumLabel(value = "Faces with No Area")
    EMPTY_FACES;

    MeshSelection.Type type() {
      return this == EMPTY_FACES ? MeshSelection.Type.FACE : MeshSelection.Type.EDGE;
    }

    int[] findIn(Mesh mesh) {
      return IntStream.range(0, type().countIn(mesh))
          .filter(
              element ->
                  switch (this) {
                    case OPEN_EDGES -> mesh.facesAt(element).length == 1;
                    case NON_MANIFOLD_EDGES ->
                        mesh.facesAt(element).length == 0 || mesh.facesAt(element).length > 2;
                    case FLIPPED_EDGES -> isFlipped(mesh, element);
                    case EMPTY_FACES -> mesh.area(element) == 0;
                  })
          .toArray();
    }

    /** Two faces that agree run along their common edge in opposite directions. */
    private static boolean isFlipped(Mesh mesh, int edge) {
      int[] faces = mesh.facesAt(edge);
      return faces.length == 2
          && runsForward(mesh, faces[0], edge) == runsForward(mesh, faces[1], edge);
    }

    private static boolean runsForward(Mesh mesh, int face, int edge) {
      int from = mesh.cornerAt(face, mesh.edges().get(2 * edge)) - mesh.firstCorner(face);
      return mesh.face(face)[(from + 1) % mesh.cornerCount(face)] == mesh.edges().get(2 * edge + 1);
    }
  }

  /** The results of the last check. */
  @Component
  @GroupType(id = "print_check", owner = GroupType.WINDOW_MANAGER)
  public static final class Results implements PropertyGroup {
    static final Property<String> OBJECT = Property.ofString("object", "").readOnly();
    static final Property<Double> VOLUME =
        Property.ofFloat("volume", 0).unit(Unit.VOLUME).readOnly();
    static final Property<Double> AREA = Property.ofFloat("area", 0).unit(Unit.AREA).readOnly();
    static final Property<Boolean> SHOW =
        Property.ofBoolean("show", false).label("Mark Open Edges");

    static Property<Integer> countOf(Fault fault) {
      return Property.ofInt(fault.name().toLowerCase(Locale.ROOT), 0).readOnly();
    }

    @Override
    public List<Property<?>> properties() {
      return Stream.<Property<?>>concat(
              Stream.of(OBJECT, VOLUME, AREA, SHOW),
              Stream.of(Fault.values()).map(Results::countOf))
          .toList();
    }
  }

  @Component
  @OperatorType(
      id = "print_check.run",
      label = "Check Mesh",
      description = "Measure the active mesh as it lies in the scene, and count its faults",
      icon = "printer-3d",
      utility = true)
  public static final class Check implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_MESH);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject object = SceneObject.active(context).orElseThrow();
      Mesh placed = object.mesh().transformed(object.matrix());
      Values results = context.group(Results.class);
      results.set(Results.OBJECT, object.name());
      results.set(Results.VOLUME, placed.volume());
      results.set(Results.AREA, placed.area());
      Stream.of(Fault.values())
          .forEach(
              fault -> results.set(Results.countOf(fault), fault.findIn(object.mesh()).length));
      int open = results.get(Results.countOf(Fault.OPEN_EDGES));
      context.info(
          object.name()
              + " has an area of "
              + context.format(results.get(Results.AREA), Unit.AREA, 3)
              + (open == 0
                  ? " and a volume of "
                      + context.format(results.get(Results.VOLUME), Unit.VOLUME, 3)
                      + "."
                  : ". It has " + open + " open edges, so its volume means little."));
    }
  }

  @Component
  @OperatorType(
      id = "print_check.select",
      label = "Select Faults",
      description = "Select the faulty elements in edit mode")
  public static final class Select implements SimpleOperator {
    @Declared static final Property<Fault> FAULT = Property.ofEnum("fault", Fault.OPEN_EDGES);

    @Override
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_MESH);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject object = SceneObject.active(context).orElseThrow();
      context.group(Scene.class).set(Scene.MODE, Scene.Mode.EDIT);
      object.meshSelection().set(args.get(FAULT).type(), args.get(FAULT).findIn(object.mesh()));
    }
  }

  @Component
  @PanelType(id = "print_check.panel", label = "Print Check", editor = "view3d", tab = "Print")
  public static final class CheckPanel implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values results = context.group(Results.class);
      layout.operator(Check.class);
      layout.prop(results, Results.SHOW);
      if (SceneObject.active(context)
          .filter(object -> object.name().equals(results.get(Results.OBJECT)))
          .isPresent()) {
        layout.props(results, List.of(Results.VOLUME, Results.AREA));
        for (Fault fault : Fault.values()) {
          Layout row = layout.split(0.85);
          row.column().prop(results, Results.countOf(fault));
          row.operator(Select.class)
              .set(Select.FAULT, fault)
              .text("")
              .icon("select")
              .enabled(results.get(Results.countOf(fault)) > 0);
        }
      }
    }
  }

  @Component
  @OverlayType(id = "print_check.open_edges")
  public static final class OpenEdges implements Overlay {
    private static final int MAX_MARKED = 10_000;

    private final ScenePainter painter;
    private Mesh known = Mesh.EMPTY;
    private int[] open = {};

    @Activate
    public OpenEdges(@Reference ScenePainter painter) {
      this.painter = painter;
    }

    @Override
    public void paint(Context context, Canvas canvas) {
      SceneObject object = SceneObject.active(context).orElse(null);
      if (object == null || !context.group(Results.class).get(Results.SHOW)) {
        return;
      }
      if (!known.equals(object.mesh())) {
        known = object.mesh();
        open = Fault.OPEN_EDGES.findIn(known);
      }
      Matrix4d matrix = object.matrix();
      painter.lines(
          context,
          canvas.color(new Rgba(1, 0.15, 0.4)).lineWidth(3),
          IntStream.of(open)
              .limit(MAX_MARKED)
              .flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1))
              .mapToObj(end -> matrix.transformPosition(known.vertex(known.edges().get(end))))
              .toList());
    }
  }
}
