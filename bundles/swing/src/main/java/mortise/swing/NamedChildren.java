package mortise.swing;

import static java.util.Objects.requireNonNull;

import java.awt.Container;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import mortise.swing.look.Theme;
import mortise.swing.widgets.TextEditing;
import mortise.wm.model.Rect;

/**
 * Keeps the children of a container by name from one redraw to the next. A redraw places each child
 * that is still needed, and then removes the others.
 */
final class NamedChildren<T extends JComponent> {
  private final JComponent container;
  private final Map<String, T> byName = new HashMap<>();
  private final Set<String> placedNames = new HashSet<>();

  NamedChildren(JComponent container) {
    this.container = container;
  }

  /** Moves a resize handle in front of all its siblings that are not handles. */
  static void bringToFront(ResizeHandle handle) {
    Container parent = handle.getParent();
    if (IntStream.range(0, parent.getComponentZOrder(handle))
        .anyMatch(i -> !(parent.getComponent(i) instanceof ResizeHandle))) {
      parent.setComponentZOrder(handle, 0);
    }
  }

  /** Returns the child with a name, which is created if it is new, and sets its bounds. */
  T place(String name, Supplier<T> create, Rect bounds) {
    T part = byName.computeIfAbsent(name, unknown -> create.get());
    placedNames.add(name);
    if (part.getParent() == null) {
      container.add(part);
    }
    if (!part.getBounds().equals(Theme.px(bounds))) {
      part.setBounds(Theme.px(bounds));
      container.revalidate();
      container.repaint();
    }
    return part;
  }

  void removeUnplaced() {
    for (String name : List.copyOf(byName.keySet())) {
      if (!placedNames.contains(name)) {
        T gone = requireNonNull(byName.remove(name));
        TextEditing.releaseFocus(gone);
        container.remove(gone);
        container.repaint();
      }
    }
    placedNames.clear();
  }
}
