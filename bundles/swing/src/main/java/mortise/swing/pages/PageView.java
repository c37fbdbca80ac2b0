package mortise.swing.pages;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JComponent;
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
    if (page instanceof TextPage.Log) {
      return new LogView(context);
    }
    if (page instanceof TextPage.Lines) {
      return new LinesView(context);
    }
    return page instanceof TextPage.Prompt ? new PromptView(context) : new CodeView(context);
  }

  public abstract void show(TextPage page);

  /** The component in which the user types, if the page has one. */
  public Optional<JComponent> textInput() {
    return Optional.empty();
  }
}
