package mortise.swing.popups;

import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.widgets.TextEditing;
import org.jspecify.annotations.Nullable;

/** The pop-ups that are open in one window, with the newest on top. */
public final class PopupStack {
  private record Entry(PopupLayer layer, Optional<java.awt.Component> earlierFocus) {}

  /** The stacks that were made for an application's own windows. */
  private static final Set<PopupStack> ADOPTED = Collections.newSetFromMap(new WeakHashMap<>());

  private final JRootPane root;
  private final Deque<Entry> open = new ArrayDeque<>();

  public PopupStack(JRootPane root) {
    this.root = root;
    root.putClientProperty(PopupStack.class, this);
  }

  /**
   * Returns the stack of the window that holds a component. A window of the application gets its
   * stack now.
   */
  public static Optional<PopupStack> ofWindowContaining(java.awt.@Nullable Component inner) {
    return existingIn(inner)
        .or(
            () ->
                ComponentLocations.rootOf(inner)
                    .map(
                        root -> {
                          var adopted = new PopupStack(root);
                          ADOPTED.add(adopted);
                          return adopted;
                        }));
  }

  /** Like {@link #ofWindowContaining}, but empty for a window that has had no pop-up. */
  public static Optional<PopupStack> existingIn(java.awt.@Nullable Component inner) {
    return ComponentLocations.nearestProperty(inner, PopupStack.class);
  }

  /** The stacks in the application's own windows. */
  public static List<PopupStack> adopted() {
    return List.copyOf(ADOPTED);
  }

  /** Whether the window has been disposed of. */
  public boolean hasLostWindow() {
    return !root.isDisplayable();
  }

  /** Closes all pop-ups, and leaves no trace in the window. */
  public void release() {
    closeAll();
    root.putClientProperty(PopupStack.class, null);
    ADOPTED.remove(this);
  }

  public Optional<PopupLayer> top() {
    return Optional.ofNullable(open.peekLast()).map(Entry::layer);
  }

  public void redraw() {
    for (Entry entry : List.copyOf(open)) {
      PopupLayer layer = entry.layer();
      if (open.contains(entry) && layer.redraw()) {
        layer.setBounds(new Rectangle(root.getLayeredPane().getSize()));
        layer.revalidate();
      } else {
        close(layer);
      }
    }
  }

  public void closeAll() {
    List.copyOf(open).forEach(entry -> close(entry.layer()));
  }

  /**
   * Returns the pointer's position in the coordinates of a pop-up layer, or the middle of the
   * window if the pointer is outside.
   */
  public Point pointerPosition() {
    JLayeredPane pane = root.getLayeredPane();
    return Objects.requireNonNullElse(
        pane.getMousePosition(true), new Point(pane.getWidth() / 2, pane.getHeight() / 2));
  }

  public JLayeredPane pane() {
    return root.getLayeredPane();
  }

  Rectangle boundsOf(JComponent inner) {
    return SwingUtilities.convertRectangle(inner, new Rectangle(inner.getSize()), pane());
  }

  Stream<PopupLayer> all() {
    return List.copyOf(open).stream().map(Entry::layer);
  }

  void open(PopupLayer layer) {
    TextEditing.commitFocused();
    MenuSelectionManager.defaultManager().clearSelectedPath();
    cancelTooltip();
    open.add(
        new Entry(
            layer,
            Optional.ofNullable(
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner())
                .filter(owner -> owner instanceof AbstractButton || ADOPTED.contains(this))));
    pane().add(layer, JLayeredPane.MODAL_LAYER, 0);
    layer.setBounds(new Rectangle(pane().getSize()));
    if (layer.redraw()) {
      layer.validate();
      layer.repaint();
      layer.onOpened();
    } else {
      close(layer);
    }
  }

  /**
   * Cancels the pending tooltip of the control under the pointer, which would cover a new pop-up.
   */
  void cancelTooltip() {
    ToolTipManager.sharedInstance()
        .mousePressed(new MouseEvent(root, MouseEvent.MOUSE_PRESSED, 0, 0, 0, 0, 1, false));
  }

  void close(PopupLayer layer) {
    for (Entry entry : List.copyOf(open)) {
      if (entry.layer().equals(layer) && open.remove(entry)) {
        ControlPainter.highlight(layer, List.of());
        entry
            .earlierFocus()
            .filter(java.awt.Component::isShowing)
            .or(this::top)
            .orElse(root)
            .requestFocusInWindow();
        pane().remove(layer);
        pane().repaint();
        layer.onClosed();
      }
    }
  }
}
