package mortise.swing.widgets;

import java.util.List;
import javax.swing.JComponent;
import mortise.wm.model.Widget;

/** Shows a widget with a Swing component. One view is reused for later widgets of the same kind. */
interface WidgetView {
  /**
   * Describes the group in which a view lies.
   *
   * @param joined whether the group's controls touch each other
   * @param onCard whether the group lies on a panel, box or pop-up
   */
  record Placement(GroupView.Kind kind, boolean joined, boolean onCard) {
    boolean stacked() {
      return kind == GroupView.Kind.COLUMN;
    }
  }

  JComponent component();

  void update(Widget widget);

  /**
   * Takes the place of {@link #update} when the widget is the same as before. A control must still
   * take back a change by the user that was refused, such as a tick. A view that depends on its
   * widget alone has nothing to do.
   */
  default void refresh(Widget unchanged) {
    update(unchanged);
  }

  /** Repaints the view, after an {@link #update} with a widget that differs from the one before. */
  default void repaintAfterChange() {
    component().repaint();
  }

  /** Returns the width at which all of the view is visible. */
  default int width() {
    return component().getPreferredSize().width;
  }

  default int heightFor(int width) {
    return component().getPreferredSize().height;
  }

  /**
   * Returns the view's priority for the spare width of a row. Only the views with the highest
   * priority in the row grow, and a view with priority 0 never grows.
   */
  default int growPriority() {
    return 2;
  }

  /** Switches to or from a narrower form, if the view has one. */
  default void collapse(boolean collapsed) {}

  /** Returns a key that is equal for two widgets if one view can show either of them. */
  static String kindOf(Widget widget) {
    if (widget instanceof Widget.Input input) {
      return List.of(
              input.kind(),
              input.style(),
              input.file().isPresent(),
              input.look().flat(),
              input.path())
          .toString();
    }
    if (widget instanceof Widget.Section section) {
      return "section " + section.id();
    }
    if (widget instanceof Widget.Action action) {
      return action.sign() == Widget.Sign.TICK ? "tick box" : "button";
    }
    if (widget instanceof Widget.Opener opener) {
      return opener.target() + " " + opener.id();
    }
    if (widget instanceof Widget.Custom custom) {
      return "custom " + custom.slot().key();
    }
    if (widget instanceof Widget.Listing list) {
      return "list " + list.key();
    }
    if (widget instanceof Widget.Vector vector) {
      return "labelled " + kindOf(vector.parts());
    }
    return widget instanceof Widget.Group group
        ? group.flow() + " " + group.aligned()
        : widget.getClass().getSimpleName();
  }

  /** Creates a view that can show this widget and others of its kind. */
  static WidgetView create(ViewContext context, Widget widget, Placement placement) {
    if (widget instanceof Widget.Input input) {
      return forField(context, input, placement);
    }
    if (widget instanceof Widget.Action action) {
      return action.sign() == Widget.Sign.TICK
          ? new CheckBoxView(context, action)
          : new ButtonView(context, action);
    }
    if (widget instanceof Widget.Opener opener) {
      return MenuBarView.isMenuBar(opener)
          ? new MenuBarView(context)
          : new OpenerView(context, opener);
    }
    if (widget instanceof Widget.Section section) {
      return new SectionView(context, section, placement.onCard());
    }
    if (widget instanceof Widget.Group group) {
      return GroupView.forGroup(context, group, placement);
    }
    if (widget instanceof Widget.Vector vector) {
      return new CaptionedView(
          GroupView.forGroup(context, vector.parts(), placement), placement.stacked());
    }
    if (widget instanceof Widget.Listing list) {
      return new ListingView(context, list);
    }
    return forContent(context, widget, placement);
  }

  private static WidgetView forContent(ViewContext context, Widget widget, Placement placement) {
    if (widget instanceof Widget.Image) {
      return new ImageView();
    }
    if (widget instanceof Widget.Custom) {
      return new CustomView(context);
    }
    if (widget instanceof Widget.Progress) {
      return new ProgressView();
    }
    return widget instanceof Widget.Label || widget instanceof Widget.Fault
        ? new LabelView(widget instanceof Widget.Fault, placement.stacked())
        : new GapView(widget instanceof Widget.Separator, placement.stacked());
  }

  private static WidgetView forField(ViewContext context, Widget.Input input, Placement placement) {
    if (input.style() == Widget.Style.TOGGLE) {
      return new ButtonView(context, input);
    }
    WidgetView field =
        switch (input.kind()) {
          case BOOLEAN -> new CheckBoxView(context, input);
          case INT, FLOAT -> new NumberView(context, input);
          case ENUM, FLAGS ->
              switch (input.style()) {
                case EXPANDED -> new ChoicesView(context);
                case PREVIEWS -> new PreviewsView(context);
                default -> new PickerView(context, input);
              };
          case COLOR -> new PickerView(context, input);
          default ->
              switch (input.style()) {
                case SEARCH, ICON -> new PickerView(context, input);
                case KEYS -> new ShortcutFieldView(context, input);
                default -> new TextFieldView(context, input);
              };
        };
    return new CaptionedView(field, placement.stacked());
  }
}
