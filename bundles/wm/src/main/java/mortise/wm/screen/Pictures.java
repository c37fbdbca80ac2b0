package mortise.wm.screen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;
import mortise.wm.registry.Role;
import mortise.wm.time.Jobs;

/** Draws whole windows. */
public final class Pictures {
  /** The menu at the start of every header. */
  public static final String AREA_MENU = "screen.area";

  private final WindowManager host;

  public Pictures(WindowManager host) {
    this.host = host;
  }

  public Picture of(WindowState window) {
    Geometry geometry = host.geometry();
    List<Picture.AreaPart> areas = window.shown().stream().map(pane -> area(window, pane)).toList();
    Spot first = areas.get(0).spot();
    Rect workspace = geometry.workspaceOf(window);
    return new Picture(
        window,
        window.isMain()
            ? host.documents().name()
                + (host.documents().isModified() ? "*" : "")
                + " \u2013 "
                + host.name()
            : element(first.editor(), "label").orElse(first.editor()),
        geometry.pixelsOf(window),
        workspace,
        first,
        window.isMain()
            ? host.drawing()
                .at(first, workspace.width(), () -> host.drawing().header(EditorType.TOP_BAR))
            : List.of(),
        areas,
        host.drawing().own(this::drawJobs));
  }

  /** The oldest job's progress, with a button that cancels it. */
  private void drawJobs(Layout row) {
    List<Jobs.Status> jobs = host.jobs().running();
    if (!jobs.isEmpty()) {
      Jobs.Status job = jobs.get(0);
      row.label(job.label() + (jobs.size() > 1 ? " and " + (jobs.size() - 1) + " more" : ""));
      row.progress(job.percent() / 100.0).scale(1, 0.75);
      row.operator(Call.of("wm.job_cancel").set("label", job.label()))
          .text("")
          .icon("close")
          .flat();
    }
  }

  private Picture.AreaPart area(WindowState window, Pane pane) {
    var spot = Spot.in(pane.id(), host.screens().editorOf(pane));
    Map<String, Rect> places = host.geometry().regionsOf(window, pane);
    Rect header = requireNonNull(places.get(Pane.HEADER));
    var regions = new ArrayList<Picture.RegionPart>();
    Optional<List<Mark>> canvas = Optional.empty();
    for (String name : Pane.REGIONS.stream().filter(places::containsKey).toList()) {
      Rect bounds = requireNonNull(places.get(name));
      Picture.RegionPart region =
          host.drawing()
              .at(
                  spot.inRegion(name),
                  bounds.width(),
                  () ->
                      host.drawing()
                          .panels()
                          .region(spot.editor(), name, bounds, pane.region(name).tab()));
      if (name.equals(Pane.MAIN)) {
        List<Widget> notice = List.of();
        try {
          canvas =
              host.drawing()
                  .at(spot, bounds.width(), () -> host.canvases().paint(spot.editor(), bounds));
        } catch (MortiseException fault) {
          notice = List.of(new Widget.Fault(fault.getMessage()));
        }
        if (element(spot.editor(), "id").isEmpty()) {
          notice =
              List.of(
                  Widget.Label.dimmed(
                      "No enabled add-on has the editor " + Messages.quote(spot.editor()) + "."));
        }
        region =
            notice.isEmpty() ? region : new Picture.RegionPart(name, bounds, List.of(), "", notice);
      }
      regions.add(region);
    }
    return new Picture.AreaPart(
        spot,
        pane,
        host.geometry().boundsOf(window, pane),
        header,
        host.drawing()
            .at(
                spot.inRegion(Pane.HEADER),
                header.width(),
                () -> header(window, pane, spot.editor())),
        regions,
        canvas,
        host.registry()
            .find(Role.EDITOR, spot.editor())
            .filter(editor -> editor.offers(Page.Source.class))
            .map(editor -> ((Page.Source) editor.instance()).page()));
  }

  /** The editor's own header, between the controls that every area has. */
  private List<Widget> header(WindowState window, Pane pane, String editor) {
    var row =
        new ArrayList<>(
            host.drawing()
                .own(
                    layout -> {
                      if (host.registry().find(Role.MENU, AREA_MENU).isPresent()) {
                        layout
                            .menu(AREA_MENU)
                            .text("")
                            .icon(element(editor, "icon").orElse("help"));
                      }
                    }));
    row.addAll(host.drawing().header(editor));
    row.addAll(
        host.drawing()
            .own(
                layout -> {
                  if (row.stream().noneMatch(Widget.Spacer.class::isInstance)) {
                    layout.spacer();
                  }
                  if (window.maximized() == pane.id()) {
                    layout
                        .operator("screen.area_maximize")
                        .text("Show All Areas")
                        .icon("arrow-collapse");
                  }
                  if (host.geometry().hasRegion(editor, Pane.SIDEBAR)) {
                    layout
                        .operator(Call.of("screen.region_toggle").set("region", Pane.SIDEBAR))
                        .text("")
                        .icon("dock-right")
                        .flat()
                        .active(!pane.region(Pane.SIDEBAR).hidden());
                  }
                }));
    return row;
  }

  private Optional<String> element(String editor, String name) {
    return host.registry().find(Role.EDITOR, editor).map(found -> found.text(name));
  }
}
