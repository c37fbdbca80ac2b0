package mortise.swing.popups;

import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import mortise.swing.look.Spots;
import mortise.swing.look.Surface;
import mortise.swing.widgets.Typing;
import org.jspecify.annotations.Nullable;

/** What lies over one window, the newest on top. */
public final class Overlays {
  private record Entry(Overlay overlay, Optional<java.awt.Component> earlierFocus) {}

  private final JRootPane root;
  private final Deque<Entry> open = new ArrayDeque<>();

  public Overlays(JRootPane root) {
    this.root = root;
    root.putClientProperty(Overlays.class, this);
  }

  /** Those of the window that holds a component. */
  public static Optional<Overlays> around(java.awt.@Nullable Component inner) {
    return Spots.nearest(inner, Overlays.class);
  }

  public Optional<Overlay> top() {
    return Optional.ofNullable(open.peekLast()).map(Entry::overlay);
  }

  public void redraw() {
    for (Entry entry : List.copyOf(open)) {
      Overlay overlay = entry.overlay();
      if (open.contains(entry) && overlay.redraw()) {
        overlay.setBounds(new Rectangle(root.getLayeredPane().getSize()));
        overlay.revalidate();
      } else {
        close(overlay);
      }
    }
  }

  public void closeAll() {
    List.copyOf(open).forEach(entry -> close(entry.overlay()));
  }

  /**
   * Where the pointer is, in the coordinates of an overlay; the middle if it is outside the window.
   */
  public Point pointer() {
    JLayeredPane pane = root.getLayeredPane();
    return Objects.requireNonNullElse(
        pane.getMousePosition(true), new Point(pane.getWidth() / 2, pane.getHeight() / 2));
  }

  JLayeredPane pane() {
    return root.getLayeredPane();
  }

  Rectangle boundsOf(JComponent inner) {
    return SwingUtilities.convertRectangle(inner, new Rectangle(inner.getSize()), pane());
  }

  Stream<Overlay> all() {
    return List.copyOf(open).stream().map(Entry::overlay);
  }

  void open(Overlay overlay) {
    Typing.commitFocused();
    MenuSelectionManager.defaultManager().clearSelectedPath();
    dropTooltip();
    open.add(
        new Entry(
            overlay,
            Optional.ofNullable(
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner())
                .filter(owner -> owner instanceof AbstractButton)));
    pane().add(overlay, JLayeredPane.MODAL_LAYER, 0);
    overlay.setBounds(new Rectangle(pane().getSize()));
    if (overlay.redraw()) {
      overlay.validate();
      overlay.repaint();
      overlay.opened();
    } else {
      close(overlay);
    }
  }

  /** Else the tooltip that is due for the control under the pointer would show on top. */
  void dropTooltip() {
    ToolTipManager.sharedInstance()
        .mousePressed(new MouseEvent(root, MouseEvent.MOUSE_PRESSED, 0, 0, 0, 0, 1, false));
  }

  void close(Overlay overlay) {
    for (Entry entry : List.copyOf(open)) {
      if (entry.overlay().equals(overlay) && open.remove(entry)) {
        Surface.highlight(overlay, List.of());
        entry
            .earlierFocus()
            .filter(java.awt.Component::isShowing)
            .or(this::top)
            .orElse(root)
            .requestFocusInWindow();
        pane().remove(overlay);
        pane().repaint();
        overlay.closed();
      }
    }
  }
}
