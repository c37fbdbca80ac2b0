package mortise.customize.page;

import mortise.api.operator.Call;
import mortise.api.ui.Button;
import mortise.api.ui.Layout;

/** What the pages that this bundle adds to Preferences have in common. */
public final class Pages {
  /** The id of the editor whose tabs are the pages of Preferences. */
  public static final String PREFERENCES = "preferences";

  private Pages() {}

  /** Adds a button that shows only an icon, and has its name as the tooltip. */
  public static Button iconButton(Layout layout, Call call, String icon, String name) {
    return layout.operator(call).text("").icon(icon).tooltip(name);
  }
}
