package mortise.viewport;

import java.util.Arrays;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.viewport.PointerOperators.Pick;
import mortise.viewport.render.ElementPicker;
import mortise.viewport.render.Renderer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Selects the element at a pixel, or the elements in the box between two pixels. */
@Component
@OperatorType(
    id = "view3d.pick_elements",
    label = "Select",
    description = "Click a vertex, edge or face, or drag a box around several")
public final class PickElements implements Operator {
  private static final Property<MeshSelection.Type> TYPE =
      Property.ofEnum("type", MeshSelection.Type.VERT).hidden().notRemembered();
  private static final Property<String> INDICES =
      Property.ofString("indices", "").hidden().notRemembered();

  private final Renderer renderer;

  @Activate
  public PickElements(@Reference Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(Pick.FROM, Pick.TO, TYPE, INDICES, Pick.MODE);
  }

  @Override
  public List<Condition> preconditions() {
    return List.of(Scene.IN_EDIT_MODE);
  }

  @Override
  public Result invoke(Context context, Values args, Event first) {
    return args.isSet(INDICES)
        ? execute(context, args)
        : PickModal.start(context, this, args, first);
  }

  @Override
  public Result execute(Context context, Values args) {
    if (args.isSet(Pick.FROM) || args.isSet(Pick.TO)) {
      replacePixelsWithIndices(context, args);
    }
    return context.call(
        Call.of("mesh.select")
            .set("type", args.get(TYPE))
            .set("indices", args.get(INDICES))
            .set("extend", args.get(Pick.MODE) == Pick.Mode.ADD)
            .set("deselect", args.get(Pick.MODE) == Pick.Mode.SUBTRACT));
  }

  /** The call in the Info log then selects the same elements in any view. */
  private void replacePixelsWithIndices(Context context, Values args) {
    SceneObject object = Scene.edited(context).orElseThrow();
    MeshSelection.Type type = args.isSet(TYPE) ? args.get(TYPE) : object.meshSelection().type();
    var picker = new ElementPicker(renderer.imageOf(context), object);
    List<Integer> from = args.get(Pick.FROM);
    List<Integer> to = args.get(Pick.TO);
    boolean box = args.isSet(Pick.TO);
    int[] picked =
        (box
                ? picker.in(
                    type,
                    Math.min(from.get(0), to.get(0)),
                    Math.min(from.get(1), to.get(1)),
                    Math.max(from.get(0), to.get(0)),
                    Math.max(from.get(1), to.get(1)))
                : picker.at(type, from.get(0), from.get(1)).stream())
            .toArray();
    // A click with shift on a selected element deselects it.
    if (!box
        && picked.length == 1
        && args.get(Pick.MODE) == Pick.Mode.ADD
        && Arrays.binarySearch(object.meshSelection().get(type), picked[0]) >= 0) {
      args.set(Pick.MODE, Pick.Mode.SUBTRACT);
    }
    args.set(TYPE, type);
    args.set(INDICES, rangesOf(picked));
    args.unset(Pick.FROM);
    args.unset(Pick.TO);
  }

  private static String rangesOf(int[] sorted) {
    var text = new StringBuilder();
    for (int at = 0; at < sorted.length; at++) {
      boolean continues = at > 0 && sorted[at - 1] == sorted[at] - 1;
      if (!continues) {
        text.append(at == 0 ? "" : ",").append(sorted[at]);
      } else if (at + 1 == sorted.length || sorted[at + 1] != sorted[at] + 1) {
        text.append('-').append(sorted[at]);
      }
    }
    return text.toString();
  }
}
