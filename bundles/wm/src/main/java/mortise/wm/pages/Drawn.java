package mortise.wm.pages;

import mortise.api.operator.Call;
import mortise.api.ui.Button;
import mortise.api.ui.Layout;
import mortise.wm.WindowManager;
import mortise.wm.shelf.ShelfButton;

/** A part of the interface that reads the kernel. */
public abstract class Drawn {
  /** The editor whose tabs are the pages of Preferences. */
  static final String PREFERENCES = "preferences";

  final WindowManager host;

  Drawn(WindowManager host) {
    this.host = host;
  }

  static Button press(Layout layout, ShelfButton button) {
    return layout
        .operator(ShelfButton.press(button.label()))
        .text(button.label())
        .icon(button.icon());
  }

  static Button tool(Layout layout, Call call, String icon, String name) {
    return layout.operator(call).text("").icon(icon).tooltip(name);
  }
}
