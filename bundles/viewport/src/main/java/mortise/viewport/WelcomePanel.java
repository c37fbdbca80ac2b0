package mortise.viewport;

import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.api.viewport.Viewport;
import org.osgi.service.component.annotations.Component;

/**
 * Says what Mortise is and where to begin, until the user hides it. It is an ordinary panel, so it
 * takes no key away.
 */
@Component
@PanelType(
    id = WelcomePanel.ID,
    label = "Welcome to Mortise",
    editor = Viewport.EDITOR,
    tab = "Item",
    order = -1)
public final class WelcomePanel implements Panel {
  static final String ID = "view3d.first_steps";

  /** Only someone at a window needs it. A search can open only there. */
  @Override
  public boolean poll(Context context) {
    return context.poll(Call.of("wm.search")).refusal().isEmpty();
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout.spacer();
    layout.operator(Call.of("ui.hide").set("id", ID)).text("").icon("close").flat();
  }

  @Override
  public void draw(Context context, Layout layout) {
    layout.label(
        "Mortise runs add-ons written in Java, with no restart. This scene gives them something to work on. Tick an example to try one.");
    layout.operator("screen.preferences").text("Add-ons and Examples");
    layout.operator("wm.search").text("Search for Anything (F3)");
  }
}
