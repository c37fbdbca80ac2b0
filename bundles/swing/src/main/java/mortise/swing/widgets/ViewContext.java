package mortise.swing.widgets;

import mortise.swing.look.ComponentLocations;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.InputSink;
import mortise.wm.toolkit.PopupSource;
import mortise.wm.toolkit.ToolkitHost;

/**
 * What every view needs from outside: the kernel, and a way to open pop-ups. A view passes it on to
 * the views that it creates.
 */
public record ViewContext(ToolkitHost host, Openers openers, CustomComponents customComponents) {
  public InputSink input() {
    return host.input();
  }

  public PopupSource popups() {
    return host.popups();
  }

  /** Returns the location of the region or pop-up that holds a component, or else the default. */
  public UiLocation locationOf(java.awt.Component component) {
    return ComponentLocations.enclosing(component).orElseGet(host.windows()::defaultLocation);
  }
}
