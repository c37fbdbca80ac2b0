package mortise.swing.pages;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import mortise.swing.look.Palette;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;

/** Shows one page after another of the same kind. */
public abstract class PageView extends JPanel {
  PageView() {
    super(new BorderLayout());
    setBackground(Palette.FIELD.get());
  }

  /** A view for pages of this one's kind. */
  public static PageView create(ViewContext context, TextPage page) {
    return page instanceof TextPage.Log
        ? new LogView(context)
        : page instanceof TextPage.Prompt ? new PromptView() : new CodeView();
  }

  public abstract void show(TextPage page);
}
