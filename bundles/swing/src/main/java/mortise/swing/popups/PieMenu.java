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
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * Shows a menu's entries in a circle around the pointer, in the order west, east, south, north,
 * north-west, north-east, south-west and south-east. The user chooses an entry by clicking in its
 * direction, by pointing there and releasing the key, or by typing the digit that lies in that
 * direction on the number pad.
 */
final class PieMenu extends PopupLayer {
  private static final int[] DEGREES = {180, 0, 90, 270, 225, 315, 135, 45};
  private static final String DIGITS = "46287913";
  private static final int RADIUS = 105;
  private static final int DEAD_ZONE = 18;

  private final ViewContext context;
  private final String menuId;
  private final Point openedAt;
  private final Point center = new Point();
  private final List<PushButton> buttons = new ArrayList<>();
  private List<Widget> entries = List.of();
  private int selectedIndex = -1;

  PieMenu(ViewContext context, UiLocation location, String menuId, Point pointer) {
    super(location, context.popups().menuLabel(menuId));
    this.context = context;
    this.menuId = menuId;
    this.openedAt = pointer;
  }

  @Override
  boolean redraw() {
    List<Widget> all =
        MenuEntries.of(context.popups().drawAt(uiLocation(), () -> context.popups().menu(menuId)))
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
    while (buttons.size() > entries.size()) {
      remove(buttons.remove(buttons.size() - 1));
    }
    while (buttons.size() < entries.size()) {
      addButton(buttons.size());
    }
    updateButtons();
    return !entries.isEmpty();
  }

  @Override
  public void doLayout() {
    int widest = buttons.stream().mapToInt(PieMenu::widthOf).max().orElse(0);
    int across = Math.min(getWidth() / 2, Theme.px(RADIUS) + widest);
    int down = Math.min(getHeight() / 2, Theme.px(RADIUS + 20));
    center.move(
        Math.max(across, Math.min(openedAt.x, getWidth() - across)),
        Math.max(down, Math.min(openedAt.y, getHeight() - down)));
    for (int i = 0; i < buttons.size(); i++) {
      double cos = Math.cos(Math.toRadians(DEGREES[i]));
      double sin = Math.sin(Math.toRadians(DEGREES[i]));
      int width = widthOf(buttons.get(i));
      int height = Theme.px(30);
      int x =
          center.x
              + Theme.px(cos * (RADIUS - 15))
              - (cos > 0.1 ? 0 : cos < -0.1 ? width : width / 2);
      buttons
          .get(i)
          .setBounds(
              x, center.y + Theme.px(sin * Math.abs(sin) * RADIUS) - height / 2, width, height);
    }
  }

  @Override
  public boolean handleKey(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED && DIGITS.indexOf(event.getKeyChar()) >= 0) {
      choose(DIGITS.indexOf(event.getKeyChar()));
      return true;
    }
    if (event.getID() == KeyEvent.KEY_RELEASED
        && selectedIndex >= 0
        && event.getKeyCode() != KeyEvent.VK_TAB) {
      choose(selectedIndex);
      return true;
    }
    return super.handleKey(event);
  }

  @Override
  protected void processMouseMotionEvent(MouseEvent event) {
    selectToward(event.getPoint());
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED) {
      selectToward(event.getPoint());
      if (selectedIndex >= 0 && SwingUtilities.isLeftMouseButton(event)) {
        choose(selectedIndex);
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
            center,
            reach,
            new float[] {0.55f, 1},
            new Color[] {Palette.translucent(shade, 0.92), Palette.translucent(shade, 0)}));
    g.fillOval(center.x - reach, center.y - reach, 2 * reach, 2 * reach);
    int radius = Theme.px(DEAD_ZONE - 4);
    var stroke = new BasicStroke(Theme.px(6));
    var ring =
        new Arc2D.Double(
            center.x - radius, center.y - radius, 2.0 * radius, 2.0 * radius, 0, 360, Arc2D.OPEN);
    ControlPainter.fill(g, stroke.createStrokedShape(ring), Palette.BUTTON.get());
    if (selectedIndex >= 0) {
      ring.setAngleStart(-DEGREES[selectedIndex] - 20);
      ring.setAngleExtent(40);
      ControlPainter.fill(g, stroke.createStrokedShape(ring), Palette.ACCENT.get());
    }
    g.setColor(Palette.DIM.get());
    PlainText.paint(
        this,
        g,
        PlainText.line(getAccessibleContext().getAccessibleName()),
        new Rectangle(
            center.x - Theme.px(60), center.y - Theme.px(46), Theme.px(120), Theme.px(20)),
        SwingConstants.CENTER);
    g.dispose();
  }

  private void addButton(int index) {
    var button = new PushButton();
    button.addActionListener(event -> choose(index));
    button.addMouseMotionListener(
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            selectedIndex = index;
            updateButtons();
          }
        });
    buttons.add(button);
    add(button);
  }

  private void updateButtons() {
    selectedIndex = selectedIndex < entries.size() ? selectedIndex : -1;
    for (int i = 0; i < entries.size(); i++) {
      Widget entry = entries.get(i);
      PushButton button = buttons.get(i);
      if (entry instanceof Widget.Action action) {
        button.show(
            action.name(),
            ControlActions.lookOf(action).orElse(action.on() ? "check" : "", ""),
            i == selectedIndex && action.look().enabled());
        ControlActions.describe(action, button);
      } else {
        boolean fault = entry instanceof Widget.Fault;
        button.show(
            fault ? "Error" : entry.text(),
            fault
                ? new Look(false, true, true, false, 1, 1, "alert-circle-outline", "")
                : entry.look(),
            i == selectedIndex && !fault);
        button.setToolTipText(
            PlainText.tooltip(button, fault ? entry.text() : entry.look().tooltip()));
      }
    }
    repaint();
  }

  private void selectToward(Point at) {
    double angle = Math.toDegrees(Math.atan2(at.y - center.y, at.x - center.x));
    // Near the window's edge the menu opens away from the pointer. Nothing is selected there until
    // the pointer has moved.
    boolean moved =
        at.distance(center) > Theme.px(DEAD_ZONE) && at.distance(openedAt) > Theme.px(DEAD_ZONE);
    selectedIndex =
        IntStream.range(0, moved ? entries.size() : 0)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> Math.abs(Math.IEEEremainder(angle - DEGREES[i], 360))))
            .orElse(-1);
    updateButtons();
  }

  private void choose(int index) {
    if (index < entries.size() && buttons.get(index).isEnabled()) {
      PopupStack popupStack = PopupStack.ofWindowContaining(this).orElseThrow();
      close();

      SwingMenus.choose(
          context,
          popupStack,
          uiLocation(),
          entries.get(index),
          () -> context.popups().menu(menuId));
    }
  }

  private static int widthOf(PushButton button) {
    return Math.min(Theme.px(220), Math.max(Theme.px(90), button.getPreferredSize().width));
  }
}
