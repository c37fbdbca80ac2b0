package mortise.editors;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;

/** The main window's menu bar and its menus. */
@Component
@EditorType(id = EditorType.TOP_BAR, label = "Top Bar")
public final class TopBar implements Editor {
  private static final Call PREFERENCES =
      Call.of("wm.window_open").set("editor", AddonsPage.EDITOR).set("reuse", true);

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout.menu("topbar.file");
    layout.menu("topbar.edit");
    layout.menu("topbar.window");
    layout.menu("topbar.help");
  }

  /** The Edit menu. */
  @Component
  @MenuType(id = "topbar.edit", label = "Edit")
  public static final class EditMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("ed.undo");
      layout.operator("ed.redo");
      layout.operator("ed.repeat");
      layout.operator("ed.adjust_panel").text("Adjust Last Operation\u2026");
      layout.operator("wm.search").text("Search\u2026");
      layout.menu("shelf.all");
      layout.separator();
      layout.operator(ShowPreferences.class);
      layout.separator();
    }
  }

  /** The Window menu. */
  @Component
  @MenuType(id = "topbar.window", label = "Window")
  public static final class WindowMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("wm.window_open").icon("window-restore");
      layout
          .operator(
              Call.of("wm.window_open")
                  .set("editor", HistoryEditor.ID)
                  .set("reuse", true)
                  .set("width", "360"))
          .text("Undo History")
          .icon("history");
      layout
          .operator(Call.of("screen.area_show").set("editor", "info"))
          .text("Info Log")
          .icon("text-box-outline");
      layout
          .operator(Call.of("screen.area_show").set("editor", "messages"))
          .text("Messages")
          .icon("message-text-outline");
      layout.separator();
      layout.operator("screen.reset");
    }
  }

  /** The Help menu. */
  @Component
  @MenuType(id = "topbar.help", label = "Help")
  public static final class HelpMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("addon.bisect").text("Find a Faulty Add-on\u2026");
      layout.separator();
      layout.operator(About.class);
    }
  }

  /** Opens the Preferences window. */
  @Component
  @OperatorType(
      id = "screen.preferences",
      label = "Preferences",
      icon = "cog-outline",
      description = "Install, enable and set up add-ons",
      utility = true)
  public static final class ShowPreferences implements Operator {
    @Override
    public Result execute(Context context, Values args) {
      return context.call(PREFERENCES);
    }
  }

  /** Reports the versions that a bug report needs. */
  @Component
  @OperatorType(id = "wm.about", label = "About Mortise", utility = true)
  public static final class About implements Operator {
    @Override
    public Result execute(Context context, Values args) {
      context.info(versions());
      return Result.FINISHED;
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      context.showMessage(
          "About Mortise",
          versions()
              + "\n\nA host for add-ons on the JVM. It stands on Apache Felix, bnd and SLF4J. The folder licenses of the package has their terms.");
      return Result.FINISHED;
    }

    private static String versions() {
      return "Mortise "
          + FrameworkUtil.getBundle(About.class).getVersion()
          + " on Java "
          + Runtime.version()
          + ".";
    }
  }

  /** The shortcuts of these menus. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.of("window", "ctrl+Z", Call.of("ed.undo")),
          KeymapItem.of("window", "ctrl+shift+Z", Call.of("ed.redo")),
          KeymapItem.of("window", "ctrl+Y", Call.of("ed.redo")),
          KeymapItem.of("window", "shift+R", Call.of("ed.repeat")),
          KeymapItem.of("window", "F3", Call.of("wm.search")),
          KeymapItem.of("window", "F9", Call.of("ed.adjust_panel")),
          KeymapItem.of("window", "ctrl+N", Call.of("wm.new")),
          KeymapItem.of("window", "ctrl+O", Call.of("wm.open")),
          KeymapItem.of("window", "ctrl+S", Call.of("wm.save")),
          KeymapItem.of("window", "ctrl+shift+S", Call.of("wm.save_as")),
          KeymapItem.of("window", "ctrl+Comma", ShowPreferences.class),
          KeymapItem.of("window", "ctrl+Q", Call.of("wm.quit")));
    }
  }
}
