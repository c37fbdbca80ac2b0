package mortise.editors;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Button;
import mortise.api.ui.Hovered;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.service.component.annotations.Component;

/** The right-click menu of every button and field. */
@Component
@MenuType(id = "ui.button_context", label = "Button")
public final class ButtonMenu implements Menu {
  @Override
  public boolean poll(Context context) {
    return context.get(Hovered.VALUE).isPresent() || context.get(Hovered.CALL).isPresent();
  }

  @Override
  public void draw(Context context, Layout layout) {
    context.get(Hovered.VALUE).ifPresent(value -> drawForField(layout, value));
    layout.operator("ui.copy_command");
    layout.separator();
  }

  private static void drawForField(Layout layout, Hovered.Value value) {
    String whole = value.owner().path(value.property());
    boolean writable = !value.property().has(PropertyInfo.Flag.READ_ONLY);
    reset(layout, value.path()).text("Reset to Default").icon("backup-restore").enabled(writable);
    if (!whole.equals(value.path())) {
      reset(layout, whole).text("Reset All to Default").enabled(writable);
    }
    layout.separator();
    layout.operator("ui.copy_value");
    layout.operator("ui.paste_value");
    layout.operator("ui.copy_path");
  }

  private static Button reset(Layout layout, String path) {
    return layout.operator(Call.of("wm.context_unset").set("path", path));
  }

  /** The keys that act on the button or field under the pointer. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.of("button", "ctrl+C", Call.of("ui.copy_value")),
          KeymapItem.of("button", "ctrl+shift+C", Call.of("ui.copy_command")),
          KeymapItem.of("button", "ctrl+V", Call.of("ui.paste_value")));
    }
  }
}
