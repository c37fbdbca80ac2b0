package example.gallery;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Alignment;
import mortise.api.ui.Button;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** Arranging widgets, their states, and the forms of panels. */
public final class Layouts {
  private Layouts() {}

  private static Button count(Layout layout, Context context, int value) {
    return layout
        .operator(
            Call.of("wm.context_set")
                .set("path", Sample.of(context).path(Sample.COUNT))
                .set("value", value))
        .text(String.valueOf(value));
  }

  /** Rows, splits, grids, boxes and folds. */
  @Component
  @PanelType(
      id = "gallery.arranging",
      label = "Arranging",
      editor = Gallery.EDITOR,
      region = "main",
      tab = "Layouts",
      order = 3)
  public static final class Arranging implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      Layout both = layout.width() < 260 ? layout.column() : layout.row();
      both.props(sample, List.of(Sample.LENGTH, Sample.ANGLE));
      Layout split = layout.split(0.3);
      split.label("Split");
      split.prop(sample, Sample.TITLE).text("");
      Layout grid = layout.grid(4).aligned();
      for (int value = 1; value <= 8; value++) {
        count(grid, context, value).pressed(sample.get(Sample.COUNT) == value);
      }
      Layout scaled = layout.row().scale(1, 1.5);
      count(scaled, context, 50).text("Wide").scale(2, 1);
      count(scaled, context, 0).text("Tall");
      layout.separator();
      Layout box = layout.box();
      box.label("A label in a column wraps to as many lines as its text needs.")
          .icon("information-outline");
      box.progress(sample.get(Sample.OPACITY) / 100);
      Fold fold = layout.fold("gallery.more");
      fold.header().label("A fold");
      fold.body().ifPresent(body -> body.prop(sample, Sample.COUNT));
    }
  }

  /** Greyed, dimmed and alerted parts, under a header with a tick box. */
  @Component
  @PanelType(
      id = "gallery.states",
      label = "States",
      editor = Gallery.EDITOR,
      tab = "Layouts",
      order = 1)
  public static final class States implements Panel {
    @Override
    public void drawHeader(Context context, Layout layout) {
      layout.prop(Sample.of(context), Sample.SMOOTH).text("");
    }

    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.enabled(sample.get(Sample.SMOOTH));
      layout.prop(sample, Sample.COUNT).text("Disabled").enabled(false);
      layout.prop(sample, Sample.COUNT).text("Inactive").active(false);
      layout.prop(sample, Sample.TILES).text("Alert").alert(true);
    }
  }

  /** A sub-panel whose buttons say why they cannot run, and which fields they use. */
  @Component
  @PanelType(id = "gallery.buttons", label = "Buttons", parent = "gallery.states")
  public static final class Buttons implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Layout row = layout.row().aligned();
      row.operator("ed.undo");
      row.operator("ed.redo");
      layout.reasons();
      count(layout, context, 3)
          .text("Reset Count")
          .icon("target")
          .highlights(Sample.of(context), Sample.COUNT);
    }
  }

  /** A sub-panel that is closed at first. */
  @Component
  @PanelType(
      id = "gallery.closed",
      label = "Closed at First",
      parent = "gallery.states",
      closed = true,
      order = 1)
  public static final class Closed implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.label("The host remembers that you opened this.");
    }
  }

  /** A heading, aligned rows and a grid of pictures. */
  @Component
  @PanelType(
      id = "gallery.presenting",
      label = "Headings and Previews",
      editor = Gallery.EDITOR,
      region = "main",
      tab = "Layouts",
      order = 4)
  public static final class Presenting implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      Layout surface = layout.heading("Surface");
      surface.prop(sample, Sample.SMOOTH).text("Smooth Shading");
      surface.prop(sample, Sample.MIRROR).part(0).text("Mirrored");
      layout.prop(sample, Sample.SHAPE).previews().text("");
      double side = sample.get(Sample.LENGTH);
      layout.row(Alignment.CENTER).label(context.format(side * side, Unit.AREA, 4));
      layout.row(Alignment.RIGHT).operator(Dialogs.ChooseShape.class);
    }
  }
}
