package example.cursor_array;

import java.util.List;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** An operator with an argument, a menu entry and a key. */
@Addon(
    id = "example.cursor_array",
    name = "Cursor Array",
    version = "1.0.0",
    category = "Examples",
    location = "Object menu",
    description = "Copies the active object along the line from the cursor to it.")
@Component
@OperatorType(
    id = "object.cursor_array",
    label = "Cursor Array",
    icon = "dots-horizontal",
    menus = "view3d.object")
public final class CursorArray implements SimpleOperator {
  @Declared static final Property<Integer> TOTAL = Property.ofInt("total", 2).range(1, 100);

  @Override
  public List<Condition> preconditions() {
    return List.of(Scene.HAS_ACTIVE_OBJECT);
  }

  @Override
  public void run(Context context, Values args) {
    SceneObject original = SceneObject.active(context).orElseThrow();
    int total = args.get(TOTAL);
    for (int i = 0; i < total; i++) {
      original
          .duplicate(context)
          .setWorldLocation(
              Scene.cursor(context).lerp(original.worldLocation(), (double) i / total));
    }
  }

  /** A key that gives the argument a value needs a keymap item. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(KeymapItem.of("view3d", "ctrl+shift+Space", CursorArray.class).set(TOTAL, 4));
    }
  }
}
