package example.cursor_array;

import java.util.List;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import org.osgi.service.component.annotations.Component;

/** An operator with an argument, a menu entry and a key. */
@Addon(
    id = "example.cursor_array",
    name = "Cursor Array",
    version = "1.0.0",
    category = "Examples",
    description = "Copies the active object along the line from the cursor to it.")
@Component
@OperatorType(id = "object.cursor_array", label = "Cursor Array", icon = "dots-horizontal")
public final class CursorArray implements SimpleOperator {
  static final Property<Integer> TOTAL = Property.ofInt("total", 2).range(1, 100);

  @Override
  public List<Property<?>> properties() {
    return List.of(TOTAL);
  }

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
          .setLocation(Scene.cursor(context).lerp(original.location(), (double) i / total));
    }
  }

  @Component
  @Append("view3d.object")
  public static final class MenuEntry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(CursorArray.class);
    }
  }

  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(KeymapItem.of("view3d", "ctrl+shift+Space", CursorArray.class).set(TOTAL, 4));
    }
  }
}
