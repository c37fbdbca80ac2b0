package mortise.swing.look;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link UiLocation} of a Swing component. For that purpose, containers are marked with
 * their location and controls with their widget.
 */
public final class ComponentLocations {
  private ComponentLocations() {}

  public static void mark(JComponent container, UiLocation location) {
    container.putClientProperty(UiLocation.class, location);
  }

  public static void mark(JComponent control, Widget widget) {
    control.putClientProperty(
        Widget.class,
        widget instanceof Widget.Action || widget instanceof Widget.Input ? widget : null);
  }

  /** Returns the location of the region or pop-up that holds a component. */
  public static Optional<UiLocation> enclosing(java.awt.@Nullable Component inner) {
    return nearestProperty(inner, UiLocation.class);
  }

  /**
   * Like {@link #enclosing}, but the result also names the button or field that the component is
   * part of.
   */
  public static Optional<UiLocation> withControl(java.awt.@Nullable Component inner) {
    return enclosing(inner)
        .map(
            location -> {
              Widget widget = nearestProperty(inner, Widget.class).orElse(null);
              return widget instanceof Widget.Input input
                  ? location.overField(input.path())
                  : widget instanceof Widget.Action action
                      ? location.overButton(action.call())
                      : location;
            });
  }

  /** Returns the root pane of the window that holds a component, or that a menu has opened from. */
  public static Optional<JRootPane> rootOf(java.awt.@Nullable Component inner) {
    java.awt.Component up = inner;
    while (up != null && !(up instanceof JRootPane)) {
      up = parentOf(up);
    }
    return Optional.ofNullable((JRootPane) up);
  }

  /** Returns a client property of a component, or of the nearest ancestor that has the property. */
  public static <T> Optional<T> nearestProperty(java.awt.@Nullable Component inner, Class<T> key) {
    for (java.awt.Component up = inner; up != null; up = parentOf(up)) {
      if (up instanceof JComponent marked && key.isInstance(marked.getClientProperty(key))) {
        return Optional.of(key.cast(marked.getClientProperty(key)));
      }
    }
    return Optional.empty();
  }

  private static java.awt.@Nullable Component parentOf(java.awt.Component child) {
    return child instanceof JPopupMenu menu ? menu.getInvoker() : child.getParent();
  }
}
