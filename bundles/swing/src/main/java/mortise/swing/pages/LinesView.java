package mortise.swing.pages;

import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;

/** Shows lines that are only read. */
final class LinesView extends PageView {
  private final TextRowList rows;

  LinesView(ViewContext context) {
    rows = new TextRowList(context, "Lines", true);
    add(rows.scroll);
  }

  @Override
  public void show(TextPage page) {
    var lines = (TextPage.Lines) page;
    rows.show(lines.rows(), lines.hint());
  }
}
