package mortise.swing.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * Opens pop-ups for buttons and fields. Pop-ups hold views themselves, so the views know only this
 * interface, and the package {@code popups} implements it.
 */
public interface Openers {
  /** Creates a menu for a menu bar. Its entries are drawn each time that it opens. */
  JMenu createMenu(Supplier<List<Widget>> entries);

  /** Opens a menu below a button. */
  void openMenu(JComponent button, Supplier<List<Widget>> entries);

  /** Opens the panel with an id as a popover below a button. */
  void openPanel(JComponent button, String id);

  /** Opens the colour picker below a button. The supplier gives the field as last drawn. */
  void openColorPicker(JComponent button, Supplier<Widget.Input> field);

  /** Opens a search box below a button. The function finds the results for the typed words. */
  void openSearch(JComponent button, Function<String, Stream<SearchRow>> results);

  /**
   * Asks a question in the window that holds a component, and runs an action if the user confirms.
   * If the component is in no window, the action runs at once.
   *
   * @param title the title of the dialog, and the text of the button that confirms
   */
  void confirm(
      java.awt.Component source,
      UiLocation location,
      String title,
      String question,
      Runnable action);
}
