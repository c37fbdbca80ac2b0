package mortise.editors;

import mortise.api.context.Context;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The page of Preferences for the host's own settings. */
@Component
@PanelType(
    id = "preferences.system",
    label = "System",
    hideHeader = true,
    editor = AddonsPage.EDITOR,
    region = "main",
    tab = "System",
    order = 100)
public final class SystemPage implements Panel {
  @Override
  public void draw(Context context, Layout layout) {
    layout.preferences("mortise.wm");
  }
}
