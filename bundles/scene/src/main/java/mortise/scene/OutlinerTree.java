package mortise.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import org.osgi.service.component.annotations.Component;

/**
 * The Outliner's rows in a scene that has parents. Children follow their parent, indented, and can
 * be folded away.
 */
@Component
@ListType(id = "outliner.tree")
public final class OutlinerTree implements ListRows {
  private static final Property<Boolean> OPEN = Property.ofBoolean("open", true).interfaceState();

  /** Deeper rows are indented no further, so that their names keep some room. */
  private static final int MAX_INDENT = 6;

  private final Outliner.Rows plain = new Outliner.Rows();
  private Object stamp = "";
  private Map<Values, Integer> positions = Map.of();
  private Set<Values> parents = Set.of();

  /** Whether an object's children are listed. */
  @Component
  @GroupType(id = "outliner_row", owner = "object")
  public static final class RowState implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(OPEN);
    }
  }

  @Override
  public void draw(Context context, Layout row, Values object) {
    update(context);
    boolean open = object.group(RowState.class).get(OPEN);
    int indent =
        Math.min(MAX_INDENT, new SceneObject(object).ancestors().size())
            + (parents.contains(object) ? 0 : 1);
    IntStream.range(0, indent).forEach(level -> row.label("").icon("blank"));
    if (parents.contains(object)) {
      row.operator(
              Call.of("wm.context_toggle").set("path", object.group(RowState.class).path(OPEN)))
          .text("")
          .icon(open ? "chevron-down" : "chevron-right")
          .tooltip(open ? "Hide the children" : "List the children")
          .flat();
    }
    plain.draw(context, row, object);
  }

  @Override
  public boolean filter(Context context, Values object, Values settings) {
    return new SceneObject(object)
        .ancestors().stream()
            .allMatch(ancestor -> ancestor.values().group(RowState.class).get(OPEN));
  }

  @Override
  public Optional<Comparator<Values>> order(Context context, Values settings) {
    update(context);
    return Optional.of(
        Comparator.comparing(object -> positions.getOrDefault(object, Integer.MAX_VALUE)));
  }

  /** Numbers the objects depth first, if any has changed. */
  private void update(Context context) {
    Items objects = ObjectOperators.objects(context);
    if (objects.stamp().equals(stamp)) {
      return;
    }
    var children = new HashMap<Values, List<Values>>();
    var waiting = new ArrayDeque<Values>();
    for (Values object : objects) {
      new SceneObject(object)
          .parent()
          .ifPresentOrElse(
              parent ->
                  children.computeIfAbsent(parent.values(), first -> new ArrayList<>()).add(object),
              () -> waiting.add(object));
    }
    var numbered = new HashMap<Values, Integer>();
    while (!waiting.isEmpty()) {
      Values next = waiting.removeFirst();
      numbered.put(next, numbered.size());
      List<Values> below = children.getOrDefault(next, List.of());
      for (int at = below.size() - 1; at >= 0; at--) {
        waiting.addFirst(below.get(at));
      }
    }
    stamp = objects.stamp();
    positions = numbered;
    parents = children.keySet();
  }
}
