package mortise.customize.log;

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
import mortise.wm.model.TextPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor that shows the Info log. */
@Component
@EditorType(id = InfoEditor.ID, label = "Info", icon = "text-box-outline")
public final class InfoEditor implements Editor, TextPage.Source {
  static final String ID = "info";

  private static final int WIDTH_FOR_ALL_BUTTONS = 700;

  private final InfoLog log;

  @Activate
  public InfoEditor(@Reference InfoLog log) {
    this.log = log;
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    boolean wide = layout.width() >= WIDTH_FOR_ALL_BUTTONS;
    drawMakeButtons(log, wide ? layout.row().aligned() : layout.submenu("Make"));
    layout.operator("info.copy").text("");
    layout.spacer();
    layout.operator("info.save").text("Save as Script\u2026");
    layout.operator("info.clear").text("");
  }

  @Override
  public TextPage page() {
    return new TextPage.Log(
        log.version(),
        () -> log.shown().stream().map(InfoEditor::rowOf).toList(),
        log.selected(),
        log::select,
        () -> log.selection().commands(),
        "info.context",
        "What you do shows here. Drag a line to the shelf in the top bar to make a button of it.");
  }

  private static TextPage.Row rowOf(LogLine line) {
    return new TextPage.Row(
        line.number(),
        line.text(),
        switch (line.status()) {
          case REPLAYED, PATCHED -> TextPage.Tone.PLAIN;
          case SKIPPED, CHANGE -> TextPage.Tone.DIM;
          case FAILED -> TextPage.Tone.ERROR;
        });
  }

  private static void drawMakeButtons(InfoLog log, Layout layout) {
    String commands = log.selection().commands();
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
  public static final class ContextMenu implements Menu {
    private final InfoLog log;

    @Activate
    public ContextMenu(@Reference InfoLog log) {
      this.log = log;
    }

    @Override
    public boolean poll(Context context) {
      return context.get(Area.CURRENT).editor().equals(ID);
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("info.copy");
      layout.separator();
      drawMakeButtons(log, layout.column());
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
