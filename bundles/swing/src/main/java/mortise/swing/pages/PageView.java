package mortise.swing.pages;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import mortise.swing.look.Palette;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;

/** Shows a {@link TextPage}. One view is reused for later pages of the same kind. */
public abstract class PageView extends JPanel {
  PageView() {
    super(new BorderLayout());
    setBackground(Palette.FIELD.get());
  }

  /** Creates a view that can show this page and others of its kind. */
  public static PageView create(ViewContext context, TextPage page) {
    return page instanceof TextPage.Log
        ? new LogView(context)
        : page instanceof TextPage.Prompt ? new PromptView() : new CodeView();
  }

  public abstract void show(TextPage page);
}
