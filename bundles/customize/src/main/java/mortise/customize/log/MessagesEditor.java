package mortise.customize.log;

import mortise.api.context.Context;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.wm.WindowManager;
import mortise.wm.loop.Reports;
import mortise.wm.model.Report;
import mortise.wm.model.TextPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor that keeps all that the status bar has shown, with the ids that it left out. */
@Component
@EditorType(id = Report.EDITOR, label = "Messages", icon = "message-text-outline")
public final class MessagesEditor implements Editor, TextPage.Source {
  private final Reports reports;

  @Activate
  public MessagesEditor(@Reference WindowManager host) {
    this.reports = host.reports();
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout.label("Messages");
    layout.spacer();
    layout.operator("screen.area_close").text("").flat();
  }

  @Override
  public TextPage page() {
    return new TextPage.Lines(reports.messages().rows(), "Messages of the status bar stay here.");
  }
}
