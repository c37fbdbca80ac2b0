package mortise.editors;

import mortise.api.context.Context;
import mortise.api.context.DocumentInfo;
import mortise.api.operator.Call;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/**
 * The undo history, in a window of its own so that it stays open while the user tries its steps.
 */
@Component
@EditorType(id = HistoryEditor.ID, label = "Undo History", icon = "history")
public final class HistoryEditor implements Editor {
  static final String ID = "history";
  private static final int STEPS_EACH_WAY = 50;

  /** The steps near the present one, newest first. */
  @Component
  @PanelType(id = "history.steps", label = "Steps", hideHeader = true, editor = ID, region = "main")
  public static final class Steps implements Panel {
    @Override
    public void draw(Context context, Layout layout) {

      DocumentInfo document = context.document();
      int newest = Math.min(document.history().size() - 1, document.step() + STEPS_EACH_WAY);
      for (int step = newest; step >= Math.max(0, document.step() - STEPS_EACH_WAY); step--) {
        layout
            .operator(Call.of("ed.undo_history").set("step", step))
            .text(document.history().get(step))
            .pressed(step == document.step());
      }
    }
  }
}
