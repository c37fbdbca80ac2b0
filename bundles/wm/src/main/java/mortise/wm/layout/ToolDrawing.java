package mortise.wm.layout;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.ui.Tool;
import mortise.wm.model.AreaState;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.window.Tools;

/** Draws the buttons of an editor's tools, and the settings of a tool. */
record ToolDrawing(Drawing drawing, Tools tools) {
  /**
   * What a region shows above its panels: the tools in a toolbar, and the active tool's settings in
   * a sidebar.
   */
  List<Widget> atTopOf(String editor, String region) {
    return region.equals(AreaState.TOOLBAR)
        ? buttons(editor)
        : tools.activeIn(editor).filter(tool -> region.equals(AreaState.SIDEBAR)).stream()
            .flatMap(tool -> section(tool).stream())
            .toList();
  }

  List<Widget> buttons(String editor) {
    List<Contribution<Tool>> offered = tools.of(editor);
    if (offered.isEmpty()) {
      return List.of();
    }
    String active = tools.activeIdIn(editor);
    Call choose = Call.of("wm.tool_set");
    List<Widget> buttons =
        drawing.kernelRow(
            row -> {
              row.scale(1, 1.4);
              row.operator(choose.set("editor", editor))
                  .text("No Tool")
                  .icon("cursor-default-outline")
                  .tooltip("Use the editor's own keys")
                  .pressed(active.isEmpty());
              for (Contribution<Tool> tool : offered) {
                row.operator(choose.set("id", tool.id()))
                    .text(tool.shownLabel())
                    .untranslated()
                    .icon(tool.text("icon"))
                    .pressed(tool.id().equals(active));
              }
            });
    return List.of(new Widget.Group(Widget.Flow.COLUMN, Look.PLAIN, true, 0, buttons));
  }

  List<Widget> settings(Contribution<Tool> tool) {
    return drawing.drawGuarded(
        tool,
        false,
        Look.PLAIN,
        (code, layout) ->
            code.drawSettings(
                drawing.sources().contexts().of(tool), layout, tools.settingsOf(tool)));
  }

  private Optional<Widget> section(Contribution<Tool> tool) {
    List<Widget> fields = settings(tool);
    String id = Tools.PATH + "." + tool.id();
    boolean open = drawing.panels().isOpen(id, true);
    return fields.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Widget.Section(id, tool.shownLabel(), open, List.of(), open ? fields : List.of()));
  }
}
