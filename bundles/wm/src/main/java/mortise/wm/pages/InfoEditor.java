package mortise.wm.pages;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.ui.Area;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.wm.WindowManager;
import mortise.wm.journal.Journal;
import mortise.wm.journal.Line;
import mortise.wm.screen.Page;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Info log. */
@Component
@EditorType(id = InfoEditor.ID, label = "Info", icon = "text-box-outline")
public final class InfoEditor implements Editor, Page.Source {
  static final String ID = "info";

  private static final int ROOM_FOR_ALL = 700;

  private final WindowManager host;

  @Activate
  public InfoEditor(@Reference WindowManager host) {
    this.host = host;
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    boolean wide = layout.width() >= ROOM_FOR_ALL;
    drawMakers(host, wide ? layout.row().aligned() : layout.submenu("Make"));
    layout.operator("info.copy").text("");
    layout.spacer();
    layout.operator("info.save").text("Save as Script\u2026");
    layout.operator("info.clear").text("");
  }

  @Override
  public Page page() {
    Journal journal = host.journal();
    return new Page.Log(
        journal.version(),
        () -> journal.shown().stream().map(InfoEditor::rowOf).toList(),
        journal.selected(),
        journal::select,
        () -> journal.selection().commands(),
        "info.context",
        "What you do shows here. Drag a line to the shelf in the top bar to make a button of it.");
  }

  private static Page.Row rowOf(Line line) {
    return new Page.Row(
        line.number(),
        line.text(),
        switch (line.standing()) {
          case LIVE, PATCHED -> Page.Tone.PLAIN;
          case ASIDE, CHANGE -> Page.Tone.DIM;
          case FAILED -> Page.Tone.ERROR;
        });
  }

  private static void drawMakers(WindowManager host, Layout layout) {
    String commands = host.journal().selection().commands();
    Call add = Call.of("shelf.add").set("command", commands);
    layout.enabled(!commands.isEmpty());
    layout.operator(add).text("Make Button\u2026").tooltip("Put the selected lines on the shelf");
    layout
        .operator(add.set("kind", "SHORTCUT"))
        .text("Make Shortcut\u2026")
        .icon("keyboard-outline")
        .tooltip("Give the selected lines a key");
    layout
        .operator(add.set("kind", "MACRO"))
        .text("Make Macro\u2026")
        .icon("playlist-play")
        .tooltip("Give the selected lines a name, for the Edit menu and the search");
  }

  /** The log's right-click menu. */
  @Component
  @MenuType(id = "info.context", label = "Info")
  public static final class Selected implements Menu {
    private final WindowManager host;

    @Activate
    public Selected(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public boolean poll(Context context) {
      return context.get(Area.CURRENT).editor().equals(ID);
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("info.copy");
      layout.separator();
      drawMakers(host, layout.column());
    }
  }

  /** The log's keys. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.ofCommand(ID, "ctrl+C", "info.copy"),
          KeymapItem.ofCommand(ID, "ctrl+A", "info.select"));
    }
  }
}
