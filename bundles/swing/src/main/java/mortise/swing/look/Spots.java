package mortise.swing.look;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import mortise.wm.layout.Widget;
import mortise.wm.screen.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Finds out where in the host a component is. Containers are marked with their spot, and controls
 * with their widget.
 */
public final class Spots {
  private Spots() {}

  public static void mark(JComponent container, Spot spot) {
    container.putClientProperty(Spot.class, spot);
  }

  public static void mark(JComponent control, Widget widget) {
    control.putClientProperty(
        Widget.class,
        widget instanceof Widget.Action || widget instanceof Widget.Input ? widget : null);
  }

  /** The spot of the region or pop-up that holds a component. */
  public static Optional<Spot> around(java.awt.@Nullable Component inner) {
    return nearest(inner, Spot.class);
  }

  /** Like {@link #around}, over the button or field that the component is part of. */
  public static Optional<Spot> at(java.awt.@Nullable Component inner) {
    return around(inner)
        .map(
            spot -> {
              Widget widget = nearest(inner, Widget.class).orElse(null);
              return widget instanceof Widget.Input input
                  ? spot.overField(input.path())
                  : widget instanceof Widget.Action action ? spot.overButton(action.call()) : spot;
            });
  }

  /** The value of a client property, from a component or the first of its ancestors that has it. */
  public static <T> Optional<T> nearest(java.awt.@Nullable Component inner, Class<T> key) {
    for (java.awt.Component up = inner;
        up != null;
        up = up instanceof JPopupMenu menu ? menu.getInvoker() : up.getParent()) {
      if (up instanceof JComponent marked && key.isInstance(marked.getClientProperty(key))) {
        return Optional.of(key.cast(marked.getClientProperty(key)));
      }
    }
    return Optional.empty();
  }
}
