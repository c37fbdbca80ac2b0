package mortise.editors;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.service.component.annotations.Component;

/** The menu at the start of every area's header: its editor, and what can be done with the area. */
@Component
@MenuType(id = "screen.area", label = "Editor and Area")
public final class AreaMenu implements Menu {
  private static final Call SIDEBAR = Call.of("screen.region_toggle").set("region", "sidebar");
  private static final Call TOOLBAR = Call.of("screen.region_toggle").set("region", "toolbar");

  @Override
  public void draw(Context context, Layout layout) {
    layout.operator("screen.area_editor").each("editor");
    layout.separator();
    layout
        .operator(Call.of("screen.area_split").set("side", "RIGHT"))
        .text("Split Left and Right")
        .icon("arrow-split-vertical");
    layout
        .operator(Call.of("screen.area_split").set("side", "BOTTOM"))
        .text("Split Top and Bottom")
        .icon("arrow-split-horizontal");
    layout.submenu("Join With").operator("screen.area_join").each("side");
    layout.operator("screen.area_maximize");
    layout.operator("screen.area_close");
    layout.separator();
    layout.operator(TOOLBAR).text("Show or Hide Toolbar").icon("dock-left");
    layout.operator(SIDEBAR).icon("dock-right");
  }

  /** The shortcuts of this menu. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.of("window", "ctrl+Space", Call.of("screen.area_maximize")),
          KeymapItem.of("window", "N", SIDEBAR),
          KeymapItem.of("window", "T", TOOLBAR));
    }
  }
}
