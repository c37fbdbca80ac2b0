package mortise.wm.layout;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;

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
   * @param live whether each keystroke sets the value, which costs no undo step
   */
  record Input(
      String text,
      String label,
      String description,
      String path,
      Property.Kind kind,
      Object value,
      List<EnumItem> items,
      boolean live)
      implements Widget {
    /** What to call it where a text is needed. */
    public String caption() {
      return text.isEmpty() ? label : text;
    }

    /** The call that gives the property another value. */
    public Call set(Object changed) {
      return Call.of("wm.context_set").set("path", path).set("value", changed);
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
