package mortise.wm.view;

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
import mortise.wm.call.Modals;
import mortise.wm.document.OpenDocument;
import mortise.wm.layout.Drawing;
import mortise.wm.model.AreaState;
import mortise.wm.model.CanvasMark;
import mortise.wm.model.Rect;
import mortise.wm.model.Report;
import mortise.wm.model.TextPage;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.time.Jobs;
import mortise.wm.toolkit.PopupSource;
import mortise.wm.window.Geometry;
import mortise.wm.window.Screens;

/** Draws whole windows. */
public final class WindowDrawing {

  private final Registry registry;
  private final Screens screens;
  private final Geometry geometry;
  private final Jobs jobs;
  private final Modals modals;
  private final OpenDocument document;
  private final Drawing drawing;
  private final Canvases canvases;
  private final String application;

  public WindowDrawing(
      Registry registry,
      Screens screens,
      Geometry geometry,
      Jobs jobs,
      Modals modals,
      OpenDocument document,
      Drawing drawing,
      Canvases canvases,
      String application) {
    this.application = application;
    this.registry = registry;
    this.screens = screens;
    this.geometry = geometry;
    this.jobs = jobs;
    this.modals = modals;
    this.document = document;
    this.drawing = drawing;
    this.canvases = canvases;
  }

  public WindowContent of(WindowState window) {
    List<WindowContent.AreaPart> areas =
        window.shown().stream().map(area -> drawArea(window, area)).toList();
    UiLocation first = areas.get(0).location();
    Rect workspace = geometry.workspaceOf(window);
    return new WindowContent(
        window,
        window.isMain()
            ? document.name() + (document.isModified() ? "*" : "") + " \u2013 " + application
            : editorAttribute(first.editor(), "label").orElse(first.editor()),
        geometry.pixelsOf(window),
        workspace,
        first,
        window.isMain()
            ? drawing.at(first, workspace.width(), () -> drawing.header(EditorType.TOP_BAR))
            : List.of(),
        areas,
        drawing.kernelRow(this::drawStatusBar),
        modals.hints());
  }

  private void drawStatusBar(Layout row) {
    drawJobs(row);
    if (registry.find(Role.EDITOR, Report.EDITOR).isPresent()) {
      row.operator(Report.SHOW_ALL)
          .text("Messages")
          .icon("message-text-outline")
          .tooltip("Show all messages")
          .flat()
          .scale(1, 0.9);
    }
  }

  List<Widget> status() {
    return drawing.kernelRow(this::drawJobs);
  }

  /** Draws the progress of the oldest job, with a button that cancels the job. */
  private void drawJobs(Layout row) {
    List<Jobs.Status> running = jobs.running();
    if (!running.isEmpty()) {
      Jobs.Status job = running.get(0);
      row.label(job.label() + (running.size() > 1 ? " and " + (running.size() - 1) + " more" : ""))
          .untranslated();
      row.progress(job.percent() / 100.0).scale(1, 0.75);
      row.operator(Call.of("wm.job_cancel").set("label", job.label()))
          .text("")
          .icon("close")
          .flat();
    }
  }

  private WindowContent.AreaPart drawArea(WindowState window, AreaState area) {
    var location = UiLocation.in(area.id(), screens.editorOf(area));
    Map<String, Rect> places = geometry.regionsOf(window, area);
    Rect header = requireNonNull(places.get(AreaState.HEADER));
    Drawing.Regions parts = drawing.regionsAround(location);
    var regions = new ArrayList<WindowContent.RegionPart>();
    Optional<List<CanvasMark>> canvas = Optional.empty();
    for (String name : AreaState.REGIONS.stream().filter(places::containsKey).toList()) {
      Rect bounds = requireNonNull(places.get(name));
      WindowContent.RegionPart region =
          parts.draw(
              name,
              bounds.width(),
              () ->
                  drawing
                      .panels()
                      .region(location.editor(), name, bounds, area.region(name).tab()));
      if (name.equals(AreaState.MAIN)) {
        List<Widget> notice = List.of();
        try {
          canvas =
              parts.draw(name, bounds.width(), () -> canvases.paint(location.editor(), bounds));
        } catch (MortiseException fault) {
          notice = List.of(new Widget.Fault(fault.getMessage()));
        }
        if (editorAttribute(location.editor(), "id").isEmpty()) {
          notice =
              List.of(
                  Widget.Label.dimmed(
                      "No enabled add-on has the editor "
                          + Messages.quote(location.editor())
                          + "."));
        }
        region =
            notice.isEmpty()
                ? region
                : new WindowContent.RegionPart(
                    name, bounds, List.of(), List.of(), "", notice, List.of());
      }
      regions.add(region);
    }
    return new WindowContent.AreaPart(
        editorAttribute(location.editor(), "label").orElse(location.editor()),
        location,
        area,
        geometry.boundsOf(window, area),
        header,
        parts.draw(AreaState.HEADER, header.width(), () -> header(window, area, location.editor())),
        regions,
        canvas,
        registry
            .find(Role.EDITOR, location.editor())
            .filter(editor -> editor.offers(TextPage.Source.class))
            .map(editor -> ((TextPage.Source) editor.instance()).page()));
  }

  /** Draws the editor's own header between the controls that every area has. */
  private List<Widget> header(WindowState window, AreaState area, String editor) {
    var row =
        new ArrayList<>(
            drawing.kernelRow(
                layout -> {
                  if (registry.find(Role.MENU, PopupSource.AREA_MENU).isPresent()) {
                    layout
                        .menu(PopupSource.AREA_MENU)
                        .text("")
                        .icon(editorAttribute(editor, "icon").orElse("help"));
                  }
                }));
    row.addAll(drawing.header(editor));
    row.addAll(
        drawing.kernelRow(
            layout -> {
              if (row.stream().noneMatch(Widget.Spacer.class::isInstance)) {
                layout.spacer();
              }
              if (window.maximized() == area.id()) {
                layout
                    .operator("screen.area_maximize")
                    .text("Show All Areas")
                    .icon("arrow-collapse");
              }
              if (geometry.hasRegion(editor, AreaState.SIDEBAR)) {
                layout
                    .operator(Call.of("screen.region_toggle").set("region", AreaState.SIDEBAR))
                    .text("")
                    .icon("dock-right")
                    .flat()
                    .active(!area.region(AreaState.SIDEBAR).hidden());
              }
            }));
    return row;
  }

  private Optional<String> editorAttribute(String editor, String name) {
    return registry
        .find(Role.EDITOR, editor)
        .map(found -> name.equals("label") ? found.shown(name) : found.text(name));
  }
}
