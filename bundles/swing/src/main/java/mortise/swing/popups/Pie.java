package mortise.swing.popups;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Arc2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.PushButton;
import mortise.swing.look.Surface;
import mortise.swing.look.Theme;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * A menu's entries around the pointer, in the order west, east, south, north, and then the corners
 * from the north-west. A direction is chosen by a click, by letting the key go, or by the digit
 * that lies that way on the number pad.
 */
final class Pie extends Overlay {
  private static final int[] DEGREES = {180, 0, 90, 270, 225, 315, 135, 45};
  private static final String DIGITS = "46287913";
  private static final int RADIUS = 105;
  private static final int DEAD_ZONE = 18;

  private final ViewContext context;
  private final String menu;
  private final Point wanted;
  private final Point middle = new Point();
  private final List<PushButton> pieces = new ArrayList<>();
  private List<Widget> entries = List.of();
  private int chosen = -1;

  Pie(ViewContext context, UiLocation location, String menu, Point pointer) {
    super(location, context.popups().menuLabel(menu));
    this.context = context;
    this.menu = menu;
    this.wanted = pointer;
  }

  @Override
  boolean redraw() {
    List<Widget> all =
        MenuEntries.of(context.popups().drawAt(uiLocation(), () -> context.popups().menu(menu)))
            .stream()
            .filter(entry -> !(entry instanceof Widget.Separator || entry instanceof Widget.Label))
            .toList();
    int last = DEGREES.length - 1;
    entries =
        all.size() <= DEGREES.length
            ? all
            : Stream.concat(
                    all.stream().limit(last),
                    Stream.of(
                        new Widget.Opener(
                            "More\u2026",
                            Look.PLAIN,
                            "More",
                            Widget.Target.ENTRIES,
                            "",
                            all.subList(last, all.size()))))
                .toList();
    while (pieces.size() > entries.size()) {
      remove(pieces.remove(pieces.size() - 1));
    }
    while (pieces.size() < entries.size()) {
      addPiece(pieces.size());
    }
    present();
    return !entries.isEmpty();
  }

  @Override
  public void doLayout() {
    int widest = pieces.stream().mapToInt(Pie::widthOf).max().orElse(0);
    int across = Math.min(getWidth() / 2, Theme.px(RADIUS) + widest);
    int down = Math.min(getHeight() / 2, Theme.px(RADIUS + 20));
    middle.move(
        Math.max(across, Math.min(wanted.x, getWidth() - across)),
        Math.max(down, Math.min(wanted.y, getHeight() - down)));
    for (int i = 0; i < pieces.size(); i++) {
      double cos = Math.cos(Math.toRadians(DEGREES[i]));
      double sin = Math.sin(Math.toRadians(DEGREES[i]));
      int width = widthOf(pieces.get(i));
      int height = Theme.px(30);
      int x =
          middle.x
              + Theme.px(cos * (RADIUS - 15))
              - (cos > 0.1 ? 0 : cos < -0.1 ? width : width / 2);
      pieces
          .get(i)
          .setBounds(
              x, middle.y + Theme.px(sin * Math.abs(sin) * RADIUS) - height / 2, width, height);
    }
  }

  @Override
  public boolean takeKey(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED && DIGITS.indexOf(event.getKeyChar()) >= 0) {
      choose(DIGITS.indexOf(event.getKeyChar()));
      return true;
    }
    if (event.getID() == KeyEvent.KEY_RELEASED
        && chosen >= 0
        && event.getKeyCode() != KeyEvent.VK_TAB) {
      choose(chosen);
      return true;
    }
    return super.takeKey(event);
  }

  @Override
  protected void processMouseMotionEvent(MouseEvent event) {
    point(event.getPoint());
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED) {
      point(event.getPoint());
      if (chosen >= 0 && SwingUtilities.isLeftMouseButton(event)) {
        choose(chosen);
      } else {
        close();
      }
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    int reach = Theme.px(RADIUS + 150);
    Color shade = Palette.MAIN.get();
    g.setPaint(
        new RadialGradientPaint(
            middle,
            reach,
            new float[] {0.55f, 1},
            new Color[] {Palette.translucent(shade, 0.92), Palette.translucent(shade, 0)}));
    g.fillOval(middle.x - reach, middle.y - reach, 2 * reach, 2 * reach);
    int radius = Theme.px(DEAD_ZONE - 4);
    var stroke = new BasicStroke(Theme.px(6));
    var ring =
        new Arc2D.Double(
            middle.x - radius, middle.y - radius, 2.0 * radius, 2.0 * radius, 0, 360, Arc2D.OPEN);
    Surface.fill(g, stroke.createStrokedShape(ring), Palette.BUTTON.get());
    if (chosen >= 0) {
      ring.setAngleStart(-DEGREES[chosen] - 20);
      ring.setAngleExtent(40);
      Surface.fill(g, stroke.createStrokedShape(ring), Palette.ACCENT.get());
    }
    g.setColor(Palette.DIM.get());
    PlainText.paint(
        this,
        g,
        PlainText.line(getAccessibleContext().getAccessibleName()),
        new Rectangle(
            middle.x - Theme.px(60), middle.y - Theme.px(46), Theme.px(120), Theme.px(20)),
        SwingConstants.CENTER);
    g.dispose();
  }

  private void addPiece(int index) {
    var piece = new PushButton();
    piece.addActionListener(event -> choose(index));
    piece.addMouseMotionListener(
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            chosen = index;
            present();
          }
        });
    pieces.add(piece);
    add(piece);
  }

  private void present() {
    chosen = chosen < entries.size() ? chosen : -1;
    for (int i = 0; i < entries.size(); i++) {
      Widget entry = entries.get(i);
      PushButton piece = pieces.get(i);
      if (entry instanceof Widget.Action action) {
        piece.show(
            action.name(),
            Invocation.lookOf(action).orElse(action.on() ? "check" : "", ""),
            i == chosen && action.look().enabled());
        Invocation.explain(action, piece);
      } else {
        boolean fault = entry instanceof Widget.Fault;
        piece.show(
            fault ? "Error" : entry.text(),
            fault
                ? new Look(false, true, true, false, 1, 1, "alert-circle-outline", "")
                : entry.look(),
            i == chosen && !fault);
        piece.setToolTipText(
            PlainText.tooltip(piece, fault ? entry.text() : entry.look().tooltip()));
      }
    }
    repaint();
  }

  private void point(Point at) {
    double angle = Math.toDegrees(Math.atan2(at.y - middle.y, at.x - middle.x));
    // A pie that had to move away from the window's edge has chosen nothing yet.
    boolean moved =
        at.distance(middle) > Theme.px(DEAD_ZONE) && at.distance(wanted) > Theme.px(DEAD_ZONE);
    chosen =
        IntStream.range(0, moved ? entries.size() : 0)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> Math.abs(Math.IEEEremainder(angle - DEGREES[i], 360))))
            .orElse(-1);
    present();
  }

  private void choose(int index) {
    if (index < entries.size() && pieces.get(index).isEnabled()) {
      Overlays overlays = Overlays.around(this).orElseThrow();
      close();

      Menus.choose(
          context, overlays, uiLocation(), entries.get(index), () -> context.popups().menu(menu));
    }
  }

  private static int widthOf(PushButton piece) {
    return Math.min(Theme.px(220), Math.max(Theme.px(90), piece.getPreferredSize().width));
  }
}
