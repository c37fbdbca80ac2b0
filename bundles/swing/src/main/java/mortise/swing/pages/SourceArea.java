package mortise.swing.pages;

import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextAreaUI;

/** RSyntaxTextArea, made to work with no window and beside other copies of its classes. */
final class SourceArea extends RSyntaxTextArea {
  /**
   * The library keeps its actions in Swing's static tables. Those actions ignore the text areas of
   * another class loader, such as those of a second host in the same process, so no key would work
   * there. They would also keep a closed host in memory. So this area shares none.
   */
  @Override
  protected void setRTextAreaUI(RTextAreaUI ui) {
    forgetSharedActions();
    super.setRTextAreaUI(ui);
    forgetSharedActions();
  }

  /**
   * The text area measures its fonts with these graphics, so a screenshot that has no window needs
   * them too.
   */
  @Override
  public Graphics getGraphics() {
    Graphics shown = super.getGraphics();
    return shown != null
        ? shown
        : new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).getGraphics();
  }

  private static void forgetSharedActions() {
    JTextComponent.removeKeymap("RTextAreaKeymap");
    for (String ui : List.of("RTextAreaUI", "RSyntaxTextAreaUI")) {
      UIManager.put(ui + ".actionMap", null);
      UIManager.put(ui + ".inputMap", null);
    }
  }
}
