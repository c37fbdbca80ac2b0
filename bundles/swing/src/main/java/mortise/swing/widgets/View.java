package mortise.swing.widgets;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** A component that can show one widget after another of the same kind. */
interface View {
  JComponent component();

  void update(Widget widget);

  /** The same for two widgets that one view can show in turn. */
  static String kindOf(Widget widget) {
    if (widget instanceof Widget.Input input) {
      return input.kind() + " " + input.flags() + " " + input.argument() + " " + input.path();
    }
    if (widget instanceof Widget.Section section) {
      return "section " + section.id();
    }
    if (widget instanceof Widget.Action action) {
      return action.checked().isPresent() ? "tick box" : "button";
    }
    if (widget instanceof Widget.MenuLink link) {
      return "menu " + link.id();
    }
    return widget instanceof Widget.Group group
        ? group.flow().name()
        : widget.getClass().getSimpleName();
  }

  /** A view for widgets of this one's kind, inside a strip that is arranged so. */
  static View create(WindowManager host, Widget widget, Strip.Arrangement around) {
    boolean stacked = around == Strip.Arrangement.COLUMN;
    if (widget instanceof Widget.Input input) {
      return switch (input.kind()) {
        case BOOLEAN -> ButtonView.forValue(host, input);
        case ENUM -> new CaptionedView(new ChoiceView(host, input), stacked);
        default -> new CaptionedView(new TextInputView(host, input), stacked);
      };
    }
    if (widget instanceof Widget.Action action) {
      return ButtonView.forAction(host, action);
    }
    if (widget instanceof Widget.MenuLink link) {
      return ButtonView.forMenu(host, link, around == Strip.Arrangement.HEADER);
    }
    if (widget instanceof Widget.Section section) {
      return new SectionView(host, section);
    }
    if (widget instanceof Widget.Group group) {
      return Strip.forGroup(host, group.flow());
    }
    if (widget instanceof Widget.Label) {
      return new LabelView(stacked);
    }
    return new Fixed(
        widget instanceof Widget.Separator
            ? new JSeparator(stacked ? SwingConstants.HORIZONTAL : SwingConstants.VERTICAL)
            : new JLabel());
  }

  /** A view with nothing to update. */
  record Fixed(JComponent component) implements View {
    @Override
    public void update(Widget widget) {}
  }
}
