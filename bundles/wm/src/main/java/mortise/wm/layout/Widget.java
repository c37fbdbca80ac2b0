package mortise.wm.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Unit;
import mortise.data.Numbers;

/** A node of the layout tree. It is plain data: a window that shows it holds no add-on's class. */
public sealed interface Widget {
  /** The text that it shows. */
  default String text() {
    return "";
  }

  default List<Widget> children() {
    return List.of();
  }

  /** Text; an alert stands out as a problem. */
  record Label(String text, boolean alert) implements Widget {}

  /** A dividing line. */
  record Separator() implements Widget {}

  /** A gap that takes a row's spare width. */
  record Spacer() implements Widget {}

  /**
   * A button or menu entry.
   *
   * @param refusal why it is greyed
   * @param checked its state, if it is a tick box
   * @param question what to ask before the call, or empty
   */
  record Action(
      String text,
      Call call,
      String description,
      String shortcut,
      Optional<String> refusal,
      Optional<Boolean> checked,
      String question)
      implements Widget {}

  /**
   * A field for one property.
   *
   * @param label the property's own label, for when the text is empty
   * @param argument whether the path is among the last operation's arguments
   */
  record Input(
      String text,
      String label,
      String description,
      String path,
      boolean argument,
      PropertyInfo.Kind kind,
      Object value,
      List<EnumItem> items,
      Set<PropertyInfo.Flag> flags,
      Scale scale)
      implements Widget {
    /** Whether each keystroke sets the value, which costs no undo step. */
    public boolean live() {
      return flags.contains(PropertyInfo.Flag.INTERFACE_STATE)
          && kind == PropertyInfo.Kind.STRING
          && !argument;
    }

    public boolean enabled() {
      return !flags.contains(PropertyInfo.Flag.READ_ONLY);
    }

    public boolean masked() {
      return flags.contains(PropertyInfo.Flag.PASSWORD);
    }

    /** What to call it where a text is needed. */
    public String caption() {
      return text.isEmpty() ? label : text;
    }

    /** The call that gives the property another value. */
    public Call set(Object changed) {
      return argument
          ? Call.of("ed.adjust").set(path, changed)
          : Call.of("wm.context_set").set("path", path).set("value", changed);
    }
  }

  /** How a number is shown and stepped. */
  record Scale(Unit unit, int precision, double step, double softMin, double softMax) {
    /** The number one step up or down. One that is outside the soft range only moves towards it. */
    public double stepped(double value, int direction) {
      return Math.max(
          Math.min(softMin, value),
          Math.min(Math.max(softMax, value), Numbers.add(value, direction * step)));
    }
  }

  /** Something that opens a menu, which is drawn only then. */
  record MenuLink(String text, String id) implements Widget {}

  /** How a group arranges its children. */
  enum Flow {
    ROW,
    COLUMN,
    BOX
  }

  /** Widgets side by side or stacked. */
  record Group(Flow flow, List<Widget> children) implements Widget {}

  /** A panel or a fold. Its children are drawn only while it is open. */
  record Section(String id, boolean open, List<Widget> header, List<Widget> children)
      implements Widget {
    /** The call that opens it if it is closed, and closes it if it is open. */
    public Call toggle() {
      return Call.of("ui.fold").set("id", id).set("open", !open);
    }
  }
}
