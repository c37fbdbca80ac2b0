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

/** The children of a container by name. Those that a redraw does not ask for again are dropped. */
final class NamedChildren<T extends JComponent> {
  private final JComponent container;
  private final Map<String, T> byName = new HashMap<>();
  private final Set<String> placedNames = new HashSet<>();

  NamedChildren(JComponent container) {
    this.container = container;
  }

  /** Puts a component before its siblings that are no handles. */
  static void bringToFront(ResizeHandle handle) {
    Container parent = handle.getParent();
    if (IntStream.range(0, parent.getComponentZOrder(handle))
        .anyMatch(i -> !(parent.getComponent(i) instanceof ResizeHandle))) {
      parent.setComponentZOrder(handle, 0);
    }
  }

  /** The child with a name, made if it is new, and put in its place. */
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
