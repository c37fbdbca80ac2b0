package mortise.swing.widgets;

import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.wm.model.Widget;

/**
 * A component that has a context menu of its own, which it also shows for the controls inside it.
 */
public interface ContextMenuOwner {
  /**
   * Gets ready for the menu, and returns what draws its entries; empty if it has no menu now.
   *
   * @param clicked the point in the component; empty if the user has asked with the keyboard
   */
  Optional<Supplier<List<Widget>>> prepareMenu(Optional<Point> clicked);
}
