package mortise.wm.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.ui.Panel;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import mortise.wm.model.Look;
import mortise.wm.model.Rect;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.window.Geometry;

/** Draws panels: those of a region under its tabs, their sub-panels, and which of them are open. */
public final class Panels {
  private static final Location FOLDS = Store.INTERFACE.member("folds");

  private final Drawing drawing;
  private final DrawingSources sources;

  /** A panel may name itself as its parent, or one of its own sub-panels. */
  private final Set<String> beingDrawn = new HashSet<>();

  Panels(Drawing drawing, DrawingSources sources) {
    this.drawing = drawing;
    this.sources = sources;
  }

  /** A region, showing the wanted tab if it has it and else its first. */
  public WindowContent.RegionPart region(
      String editor, String region, Rect bounds, String wantedTab) {
    List<Contribution<Panel>> shown = shown(panel -> Geometry.isIn(panel, editor, region));
    List<String> tabs =
        shown.stream()
            .map(panel -> panel.text("tab"))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    String tab = tabs.contains(wantedTab) ? wantedTab : tabs.isEmpty() ? "" : tabs.get(0);
    return new WindowContent.RegionPart(
        region,
        bounds,
        tabs,
        tab,
        shown.stream()
            .filter(panel -> panel.text("tab").isEmpty() || panel.text("tab").equals(tab))
            .map(this::framed)
            .toList());
  }

  /** What is below a panel's header; nothing if it is gone or its poll fails. */
  public List<Widget> body(String id) {
    return shown(panel -> panel.id().equals(id)).stream()
        .flatMap(panel -> body(panel).stream())
        .toList();
  }

  /** A panel with its header, open whether or not the user has closed it. */
  public Widget opened(Contribution<Panel> panel) {
    return framed(panel, true);
  }

  /** From an operator: opens or closes a panel or fold. */
  public void setOpen(String id, boolean open) {
    sources.store().update(FOLDS, folds -> folds.with(id, open));
  }

  boolean isOpen(String id, boolean atFirst) {
    return sources.store().get(FOLDS).get(id) instanceof Boolean open ? open : atFirst;
  }

  List<Widget> header(Contribution<Panel> panel) {
    return drawing.extended(
        panel.id() + Drawing.HEADER,
        true,
        drawing.guarded(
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
          drawing.guarded(
              panel,
              false,
              Look.PLAIN,
              (code, layout) -> {
                Context context = sources.contexts().of(panel);
                // Asked again, so that a poll that throws shows its error here.
                if (code.poll(context)) {
                  code.draw(context, layout);
                }
              });
      return Stream.concat(
              drawing.extended(panel.id(), false, own).stream(),
              shown(inner -> inner.text("parent").equals(panel.id())).stream().map(this::framed))
          .toList();
    } finally {
      beingDrawn.remove(panel.id());
    }
  }

  private List<Contribution<Panel>> shown(Predicate<Contribution<Panel>> which) {
    return sources.registry().all(Role.PANEL).stream()
        .filter(which)
        .filter(panel -> !sources.hiddenItems().isHidden(panel, ""))
        .filter(panel -> drawing.isOffered(panel, Panel::poll))
        .toList();
  }

  private Widget framed(Contribution<Panel> panel) {
    return framed(panel, isOpen(panel.id(), !panel.flag("closed")));
  }

  private Widget framed(Contribution<Panel> panel, boolean open) {
    return panel.flag("hideHeader")
        ? Widget.Group.column(body(panel))
        : new Widget.Section(
            panel.id(), panel.text("label"), open, header(panel), open ? body(panel) : List.of());
  }
}
