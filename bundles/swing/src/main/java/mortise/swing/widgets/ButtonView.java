package mortise.swing.widgets;

import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.TransferHandler;
import mortise.api.operator.Call;
import mortise.swing.look.PushButton;
import mortise.wm.model.CommandText;
import mortise.wm.model.Widget;

/** Shows a button, or a boolean field as a toggle button. */
final class ButtonView implements WidgetView {
  private final PushButton button = new PushButton();
  private Widget widget;

  ButtonView(ViewContext context, Widget first) {
    widget = first;
    button.addActionListener(event -> ControlActions.press(context, widget, button));
    ControlActions.highlightOnHover(button, () -> widget);
    button.addMouseMotionListener(
        new MouseAdapter() {
          @Override
          public void mouseDragged(MouseEvent event) {
            if (button.getModel().isPressed()
                && !button.contains(event.getPoint())
                && widget instanceof Widget.Action action
                && action.isDraggable()) {
              startDragAndDrop(action.call(), event);
            }
          }
        });
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void update(Widget next) {
    widget = next;
    boolean down =
        next instanceof Widget.Action action
            ? action.on()
            : ((Widget.Input) next).value().equals(true);
    button.show(
        next.text(),
        next instanceof Widget.Action action ? ControlActions.lookOf(action) : next.look(),
        down);
    button.setSelected(down);
    ControlActions.describe(next, button);
  }

  @Override
  public int growPriority() {
    return button.hasText() ? 2 : 0;
  }

  /**
   * Starts dragging a button of the shelf, as the text of its command. Dropping that text on the
   * shelf moves the button.
   */
  private void startDragAndDrop(Call call, MouseEvent event) {
    button.getModel().setArmed(false);
    button.getModel().setPressed(false);
    button.getModel().setRollover(false);
    new TransferHandler() {
      @Override
      public int getSourceActions(JComponent source) {
        return COPY;
      }

      @Override
      protected java.awt.datatransfer.Transferable createTransferable(JComponent source) {
        return new StringSelection(CommandText.format(call));
      }

      void start() {
        button.setTransferHandler(this);
        button.setDropTarget(null);
        exportAsDrag(button, event, COPY);
      }
    }.start();
  }
}
