package mortise.swing.widgets;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import mortise.api.operator.Call;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.PlainText;
import mortise.wm.model.CommandText;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * The behaviour that all buttons and fields share: running their operator calls, and describing
 * themselves in tooltips and to screen readers.
 */
public final class ControlActions {
  /** The client property with the widget that a control's tooltip describes. */
  private static final String DESCRIBED = "mortise.described";

  private ControlActions() {}

  /**
   * Runs a button's call at the location of a component. If the button has a question, the user
   * must confirm it first.
   */
  public static void run(ViewContext context, Widget.Action action, java.awt.Component source) {
    run(context, action, context.locationOf(source), source);
  }

  public static void run(
      ViewContext context, Widget.Action action, UiLocation location, java.awt.Component source) {
    String title = action.name().replace("\u2026", "");
    Runnable call = () -> context.input().press(action.call(), location);
    if (action.question().isEmpty()) {
      call.run();
    } else {
      context.openers().confirm(source, location, title, action.question(), call);
    }
    // Swing has already toggled a check box, so a redraw is needed even if the call does not run.
    context.host().redraws().request();
  }

  /**
   * Runs a call that sets a field, and returns whether the call succeeded. A failure is reported to
   * the user.
   */
  public static boolean set(ViewContext context, Call call, java.awt.Component source) {
    return context.input().execute(call, context.locationOf(source));
  }

  /** Gives the control of an action or field its tooltip and accessible name. */
  public static void describe(Widget widget, JComponent control) {
    String name = widget.name();
    control.getAccessibleContext().setAccessibleName(name);
    // Wrapping a tooltip is slow, and most controls stay the same from one redraw to the next.
    if (widget.equals(control.getClientProperty(DESCRIBED))) {
      return;
    }
    control.putClientProperty(DESCRIBED, widget);
    String title = name.equals(widget.text()) && widget.look().icon().isEmpty() ? "" : name;
    control.setToolTipText(
        widget instanceof Widget.Action action
            ? PlainText.tooltip(
                control,
                title,
                action.look().tooltip(),
                action.refusal().map(Widget.Refusal::reason).orElse(""),
                action.shortcut().isEmpty()
                    ? ""
                    : "Shortcut: " + KeyStrokes.displayText(action.shortcut()),
                action.refusal().isEmpty() && !action.look().enabled()
                    ? ""
                    : "Command: " + CommandText.format(action.call()))
            : PlainText.tooltip(
                control, name, widget.look().tooltip(), "Path: " + ((Widget.Input) widget).path()));
  }

  /**
   * Returns the look of an action, with an error style if the call is invalid or its poll threw.
   */
  public static Look lookOf(Widget.Action action) {
    Look look = action.look();
    return action.refusal().filter(Widget.Refusal::fault).isPresent()
        ? new Look(
            false,
            true,
            true,
            look.flat(),
            look.width(),
            look.height(),
            "alert-circle-outline",
            look.tooltip())
        : look;
  }

  /**
   * Makes a button highlight the fields that its call uses while the pointer is over the button.
   */
  static void highlightOnHover(AbstractButton button, Supplier<Widget> widget) {
    button.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            ControlPainter.highlight(
                button,
                widget.get() instanceof Widget.Action action ? action.highlights() : List.of());
          }

          @Override
          public void mouseExited(MouseEvent event) {
            ControlPainter.highlight(button, List.of());
          }
        });
  }

  /** Runs an action, or switches a boolean field. */
  static void press(ViewContext context, Widget widget, JComponent source) {
    if (widget instanceof Widget.Input input) {
      set(context, input.set(!input.value().equals(true)), source);
    } else {
      run(context, (Widget.Action) widget, source);
    }
  }
}
