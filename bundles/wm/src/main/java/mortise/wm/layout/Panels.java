package mortise.wm.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.ui.Panel;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import mortise.wm.model.AreaState;
import mortise.wm.model.Look;
import mortise.wm.model.Rect;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.state.PanelTabs;
import mortise.wm.window.Geometry;

/** Draws panels: those of a region under its tabs, their sub-panels, and which of them are open. */
public final class Panels {
  private static final Location FOLDS = Store.INTERFACE.member("folds");

  private final Drawing drawing;
  private final DrawingSources sources;

  /** Detects a cycle: a panel may name itself, or one of its sub-panels, as its parent. */
  private final Set<String> beingDrawn = new HashSet<>();

  Panels(Drawing drawing, DrawingSources sources) {
    this.drawing = drawing;
    this.sources = sources;
  }

  /** Draws a region with the wanted tab, or with its first tab if it has no such tab. */
  public WindowContent.RegionPart region(
      String editor, String region, Rect bounds, String wantedTab) {
    List<Contribution<Panel>> shown = shownIn(editor, region);
    PanelTabs places = sources.panelTabs();
    var labels = new LinkedHashMap<String, String>();
    shown.forEach(
        panel ->
            labels.computeIfAbsent(
                places.tabOf(panel), name -> panel.owner().translateDeclared(name)));
    labels.remove("");
    List<String> tabs = List.copyOf(labels.keySet());
    String tab = tabs.contains(wantedTab) ? wantedTab : tabs.isEmpty() ? "" : tabs.get(0);
    return new WindowContent.RegionPart(
        region,
        bounds,
        tabs,
        List.copyOf(labels.values()),
        tab,
        Stream.concat(
                drawing.tools().atTopOf(editor, region).stream(),
                shown.stream()
                    .filter(panel -> List.of("", tab).contains(places.tabOf(panel)))
                    .map(this::withHeader))
            .toList(),
        region.equals(AreaState.SIDEBAR) ? footerOf(editor) : List.of());
  }

  /**
   * Draws a panel's content without its header. It is empty if the panel is gone or its poll fails.
   */
  public List<Widget> body(String id) {
    return shown(sources.registry().find(Role.PANEL, id).stream()).stream()
        .flatMap(panel -> body(panel).stream())
        .toList();
  }

  /** A panel with its header, open whether or not the user has closed it. */
  public Widget opened(Contribution<Panel> panel) {
    return withHeader(panel, true);
  }

  /** Opens or closes a panel or fold. Only an operator may call this. */
  public void setOpen(String id, boolean open) {
    sources.store().update(FOLDS, folds -> folds.with(id, open));
  }

  boolean isOpen(String id, boolean atFirst) {
    return sources.store().get(FOLDS).get(id) instanceof Boolean open ? open : atFirst;
  }

  List<Widget> header(Contribution<Panel> panel) {
    return drawing.withExtensions(
        panel.id() + Drawing.HEADER,
        true,
        drawing.drawGuarded(
            panel,
            true,
            Look.PLAIN,
            (code, layout) -> code.drawHeader(sources.contexts().of(panel), layout)));
  }

  private List<Widget> body(Contribution<Panel> panel) {
    if (!beingDrawn.add(panel.id())) {
      return List.of(new Widget.Fault("The panel " + panel.id() + " lies inside itself."));
    }
    try {
      List<Widget> own =
          drawing.drawGuarded(
              panel,
              false,
              Look.PLAIN,
              (code, layout) -> {
                Context context = sources.contexts().of(panel);
                // The poll runs again here, so that the panel shows the error of a poll that
                // throws.
                if (code.poll(context)) {
                  code.draw(context, layout);
                }
              });
      return Stream.concat(
              drawing.withExtensions(panel.id(), false, own).stream(),
              shown(sources.registry().having(Role.PANEL, "parent", panel.id()).stream()).stream()
                  .map(this::withHeader))
          .toList();
    } finally {
      beingDrawn.remove(panel.id());
    }
  }

  /** Draws the panels at the foot of an editor's sidebar, leaving out those that show nothing. */
  private List<Widget> footerOf(String editor) {
    return shownIn(editor, AreaState.FOOTER).stream()
        .map(this::withHeader)
        .filter(panel -> panel.all().anyMatch(widget -> !(widget instanceof Widget.Group)))
        .toList();
  }

  private List<Contribution<Panel>> shownIn(String editor, String region) {
    return shown(
        sources.registry().having(Role.PANEL, "editor", editor).stream()
            .filter(panel -> Geometry.isIn(panel, editor, region)));
  }

  private List<Contribution<Panel>> shown(Stream<Contribution<Panel>> panels) {
    return panels
        .filter(panel -> !sources.hiddenItems().isHidden(panel, ""))
        .filter(panel -> drawing.isOffered(panel, Panel::poll))
        .toList();
  }

  private Widget withHeader(Contribution<Panel> panel) {
    return withHeader(panel, isOpen(panel.id(), !panel.flag("closed")));
  }

  private Widget withHeader(Contribution<Panel> panel, boolean open) {
    return panel.flag("hideHeader")
        ? Widget.Group.column(body(panel))
        : new Widget.Section(
            panel.id(), panel.shown("label"), open, header(panel), open ? body(panel) : List.of());
  }
}
