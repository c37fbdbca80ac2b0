package mortise.swing.popups;

import java.awt.Dimension;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ActiveControls;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/** Shows widgets beside the files of a file chooser, and gives their pop-ups the keys. */
public final class ChooserOptions implements KeyEventDispatcher {
  private static final int WIDTH = 270;

  private final Supplier<List<Widget>> drawing;
  private final ScrollingColumn column;
  private Optional<PopupStack> popups = Optional.empty();

  public ChooserOptions(ViewContext context, UiLocation location, Supplier<List<Widget>> drawing) {
    this.drawing = drawing;
    this.column = new ScrollingColumn(context, true);
    ComponentLocations.mark(column, location);
    column.getAccessibleContext().setAccessibleName("Options");
    column.setPreferredSize(new Dimension(Theme.px(WIDTH), 0));
  }

  /** Adds the widgets to a chooser, unless there are none. */
  void attachTo(JFileChooser chooser) {
    List<Widget> widgets = drawing.get();
    if (!widgets.isEmpty()) {
      column.show(widgets);
      chooser.setAccessory(column);
      Dimension size = chooser.getPreferredSize();
      chooser.setPreferredSize(new Dimension(size.width + Theme.px(WIDTH), size.height));
      KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }
  }

  void redraw() {
    if (column.getParent() != null) {
      column.show(drawing.get());
      popups = PopupStack.existingIn(column);
      popups.ifPresent(PopupStack::redraw);
    }
  }

  void detach() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    popups.ifPresent(PopupStack::release);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (!column.isShowing()
        || !SwingUtilities.getRoot(column).equals(SwingUtilities.getRoot(event.getComponent()))) {
      return false;
    }
    popups = PopupStack.existingIn(column);
    return ActiveControls.take(event)
        || popups.flatMap(PopupStack::top).filter(top -> top.handleKey(event)).isPresent();
  }
}
