package mortise.swing.widgets;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;

/**
 * Computes the bounds of a group's views for a given width. Swing's layout managers cannot do this,
 * since they do not support a height that depends on the width, as the height of wrapped text does.
 *
 * @param amount a split's factor, or a grid's columns
 */
record Arrangement(GroupView.Kind kind, double amount, int gap, List<Slot> slots) {
  /** A view, with its weight in a row. */
  record Slot(WidgetView view, double weight) {
    int width() {
      return (int) Math.ceil(view.width() * weight);
    }
  }

  int naturalWidth() {
    int widest = slots.stream().mapToInt(Slot::width).max().orElse(0);
    return switch (kind) {
      case COLUMN -> widest;
      case GRID -> (widest + gap) * (int) Math.max(1, amount) - gap;
      case ROW, HEADER, SPLIT -> slots.stream().mapToInt(Slot::width).sum() + gaps(slots.size());
    };
  }

  List<Rectangle> place(int width) {
    if (slots.isEmpty()) {
      return List.of();
    }
    double[] widths =
        switch (kind) {
          case COLUMN -> new double[] {width};
          case GRID ->
              equalWidths(
                  amount > 0 ? (int) amount : Math.max(1, (width + gap) / (naturalWidth() + gap)),
                  width);
          case SPLIT -> splitWidths(width);
          case ROW, HEADER -> rowWidths(width);
        };
    var places = new ArrayList<Rectangle>();
    int top = 0;
    for (int start = 0; start < slots.size(); start += widths.length) {
      int height =
          placeLine(
              slots.subList(start, Math.min(slots.size(), start + widths.length)),
              widths,
              top,
              places);
      top += height > 0 ? height + gap : 0;
    }
    return places;
  }

  /** Places one line of views, and returns its height. */
  private int placeLine(List<Slot> line, double[] widths, int top, List<Rectangle> places) {
    var own = new ArrayList<Rectangle>();
    double x = 0;
    for (int i = 0; i < line.size(); i++) {
      int width = (int) (Math.round(x + widths[i]) - Math.round(x));
      own.add(new Rectangle((int) Math.round(x), top, width, line.get(i).view().heightFor(width)));
      x += widths[i] + gap;
    }
    int height = own.stream().mapToInt(place -> place.height).max().orElse(0);
    for (int i = 0; i < own.size(); i++) {
      // Next to a tall view, a small view is aligned with the tall view's first row.
      int band =
          line.get(i).view() instanceof GroupView || height > 2 * Theme.rowHeight(Look.PLAIN)
              ? Math.min(height, Theme.rowHeight(Look.PLAIN))
              : height;
      own.get(i).y += Math.max(0, (band - own.get(i).height) / 2);
    }
    places.addAll(own);
    return height;
  }

  private double[] equalWidths(int count, int width) {
    double[] widths = new double[count];
    Arrays.fill(widths, Math.max(0, width - gaps(count)) / (double) count);
    return widths;
  }

  private double[] splitWidths(int width) {
    int room = Math.max(0, width - gaps(slots.size()));
    double first = amount > 0 ? amount * room : room / (double) slots.size();
    return IntStream.range(0, slots.size())
        .mapToDouble(i -> i == 0 ? first : (room - first) / (slots.size() - 1))
        .toArray();
  }

  /**
   * Divides the width of a row among its views. If there is spare room, the views with the highest
   * grow priority grow towards equal widths. If there is too little, the widest views shrink first.
   */
  private double[] rowWidths(int width) {
    slots.forEach(slot -> slot.view().collapse(false));
    if (naturalWidth() > width) {
      slots.forEach(slot -> slot.view().collapse(true));
    }
    int room = Math.max(0, width - gaps(slots.size()));
    // The weight of a view that can grow applies only to its share of the spare room, so that the
    // view takes no width that its neighbours need.
    int[] natural =
        slots.stream()
            .mapToInt(
                slot ->
                    kind == GroupView.Kind.ROW && slot.view().growPriority() > 0
                        ? slot.view().width()
                        : slot.width())
            .toArray();
    int[] priorities = slots.stream().mapToInt(slot -> slot.view().growPriority()).toArray();
    boolean spare = IntStream.of(natural).sum() <= room;
    int topPriority =
        Math.max(
            kind == GroupView.Kind.HEADER ? GapView.SPACER_PRIORITY : 1,
            IntStream.of(priorities).max().orElse(0));
    DoubleFunction<DoubleStream> widthsAt =
        level ->
            IntStream.range(0, natural.length)
                .mapToDouble(
                    i -> {
                      double share = level * slots.get(i).weight();
                      return spare
                          ? priorities[i] == topPriority ? Math.max(natural[i], share) : natural[i]
                          : priorities[i] == 0 ? natural[i] : Math.min(natural[i], share);
                    });
    double low = 0;
    for (double high = 10.0 * room; high - low > 0.01; ) {
      double level = (low + high) / 2;
      if (widthsAt.apply(level).sum() > room) {
        high = level;
      } else {
        low = level;
      }
    }
    return widthsAt.apply(low).toArray();
  }

  private int gaps(int count) {
    return Math.max(0, count - 1) * gap;
  }
}
