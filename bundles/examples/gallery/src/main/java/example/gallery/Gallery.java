package example.gallery;

import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** Every widget, in an editor of its own. Open it with Window, Widget Gallery. */
@Addon(
    id = "example.gallery",
    name = "Widget Gallery",
    version = "1.0.0",
    category = "Examples",
    description = "Every widget, layout, menu and dialog")
@Component
@EditorType(id = Gallery.EDITOR, label = "Widget Gallery", icon = "widgets-outline")
public final class Gallery implements Editor {
  static final String EDITOR = "gallery";

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout.menu(Menus.MAIN);
    layout.menu(Dialogs.MENU);
    layout.spacer();
    layout.prop(Sample.of(context), Sample.SHAPE).expand().text("");
    layout.popover(Menus.POPOVER);
  }

  /** A button for each shape, down the side. */
  @Component
  @PanelType(
      id = "gallery.tools",
      label = "Tools",
      editor = EDITOR,
      region = "toolbar",
      hideHeader = true)
  public static final class Tools implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.aligned().scale(1, 1.4).operator(Menus.SetShape.class).each(Sample.SHAPE);
    }
  }

  /** The entry that opens the gallery, in a window that takes most of the screen. */
  @Component
  @Append("topbar.window")
  public static final class Entry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout
          .operator(
              Call.of("wm.window_open")
                  .set("editor", EDITOR)
                  .set("width", "80%")
                  .set("height", "85%")
                  .set("reuse", true))
          .text("Widget Gallery")
          .icon("widgets-outline");
    }
  }
}
