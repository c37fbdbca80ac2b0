package mortise.wm.model;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.data.json.Json;

/** A node of the layout tree. It is plain data: a window that shows it holds no add-on's class. */
public sealed interface Widget {
  /** The text that it shows. */
  default String text() {
    return "";
  }

  /** What to call it where it has no room for its text, or has no text. */
  default String name() {
    return text();
  }

  default Look look() {
    return Look.PLAIN;
  }

  default List<Widget> children() {
    return List.of();
  }

  /** Returns this widget and all its descendants. */
  default Stream<Widget> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Widget::all));
  }

  /** A piece of text. */
  record Label(String text, Look look) implements Widget {
    public static Label dimmed(String text) {
      return new Label(text, new Look(true, false, false, false, 1, 1, "", ""));
    }
  }

  /** An error message that is shown in place of a draw function that threw. */
  record Fault(String text) implements Widget {}

  /** A dividing line. */
  record Separator() implements Widget {}

  /** A gap that takes a row's spare width. */
  record Spacer() implements Widget {}

  /** A bar that is partly filled. */
  record Progress(String text, Look look, double fraction) implements Widget {}

  /** A picture, as the content of its file. */
  record Image(String text, Look look, ByteBuffer content) implements Widget {}

  /** A component of the toolkit that an add-on makes itself. */
  record Custom(String text, Look look, CustomSlot slot) implements Widget {}

  /**
   * Why a call cannot run.
   *
   * @param fault true if the call is invalid or its poll threw; false if the poll simply refused
   */
  record Refusal(String reason, boolean fault) {}

  /** How a button shows a state. */
  enum Sign {
    NONE,
    TICK,
    RADIO,
    PRESSED
  }

  /**
   * A button or menu entry.
   *
   * @param label the operator's label, which names the button when the text is empty
   * @param question the confirmation to ask for before the call, or empty
   * @param highlights the paths of the fields that the call uses
   */
  record Action(
      String text,
      Look look,
      String label,
      Call call,
      String shortcut,
      Optional<Refusal> refusal,
      Sign sign,
      boolean on,
      String question,
      List<String> highlights)
      implements Widget {
    /** Creates a plain button with only a text and a call. */
    public static Action of(String text, Call call) {
      return new Action(
          text, Look.PLAIN, text, call, "", Optional.empty(), Sign.NONE, false, "", List.of());
    }

    /** Returns the text, or the operator's label if the button shows no text. */
    @Override
    public String name() {
      return text.isEmpty() ? label : text;
    }

    /** Whether this is a button of the shelf, which the user can drag to another place on it. */
    public boolean isDraggable() {
      return call.operator().equals("shelf.run");
    }

    public Action withoutText() {
      return new Action("", look, name(), call, shortcut, refusal, sign, on, question, highlights);
    }
  }

  /** Where a field's value is kept. */
  enum Lifetime {
    DOCUMENT,
    PROFILE,
    INTERFACE,
    LAST_OPERATION
  }

  /** The style of a field, where its property's kind allows several. */
  enum Style {
    PLAIN,
    SLIDER,
    EXPANDED,
    TOGGLE,
    SEARCH,
    MULTI_LINE,
    PASSWORD,
    KEYS,
    ICON,
    PREVIEWS
  }

  /**
   * A field for one property, or one part of a vector.
   *
   * @param name the field's name for places where its text alone would be unclear
   * @param value the stored value; for a reference, the item's name
   * @param source the path of the collection whose names a search field offers, or empty
   */
  record Input(
      String text,
      Look look,
      String name,
      String path,
      Lifetime lifetime,
      PropertyInfo.Kind kind,
      Style style,
      Object value,
      List<EnumItem> items,
      NumberDisplay number,
      String source,
      Optional<FileRequest> file)
      implements Widget {
    /**
     * Whether each keystroke sets the value. Only strings of interface state do this, since they
     * make no undo steps.
     */
    public boolean live() {
      return lifetime == Lifetime.INTERFACE && kind == PropertyInfo.Kind.STRING;
    }

    /** Whether an item of an enum or flag set is chosen. */
    public boolean has(EnumItem item) {
      return value instanceof List<?> ids ? ids.contains(item.id()) : value.equals(item.id());
    }

    /** Returns the call that chooses an item of an enum, or toggles an item of a flag set. */
    public Call pick(EnumItem item) {
      return kind == PropertyInfo.Kind.FLAGS
          ? set(!has(item)).set("path", path + "[" + Json.write(item.id()) + "]")
          : set(item.id());
    }

    /** The call that gives the property another value. */
    public Call set(Object changed) {
      return Call.of("wm.context_set").set("path", path).set("value", changed);
    }
  }

  /** What an {@link Opener} opens. */
  enum Target {
    MENU,
    ENTRIES,
    PANEL
  }

  /**
   * Something that opens a menu or a popover.
   *
   * @param id the id of the menu or panel, which is not drawn until it is opened
   * @param entries the entries of a menu that has no id
   */
  record Opener(String text, Look look, String name, Target target, String id, List<Widget> entries)
      implements Widget {}

  /** How a group arranges its children. */
  enum Flow {
    ROW,
    COLUMN,
    BOX,
    SPLIT,
    GRID
  }

  /**
   * Widgets side by side or stacked.
   *
   * @param amount a split's factor, or a grid's columns
   */
  record Group(Flow flow, Look look, boolean aligned, double amount, List<Widget> children)
      implements Widget {
    public static Group column(List<Widget> children) {
      return new Group(Flow.COLUMN, Look.PLAIN, false, 0, children);
    }
  }

  /**
   * Widgets with one label for all: the parts of a vector side by side, or a column with a heading.
   */
  record Vector(String text, Look look, Group parts, boolean isHeading) implements Widget {
    @Override
    public List<Widget> children() {
      return parts.children();
    }
  }

  /** A panel, sub-panel or fold. Its body is drawn only while it is open. */
  record Section(String id, String text, boolean open, List<Widget> header, List<Widget> body)
      implements Widget {
    @Override
    public List<Widget> children() {
      return Stream.concat(header.stream(), body.stream()).toList();
    }

    /** The call that opens it if it is closed, and closes it if it is open. */
    public Call toggle() {
      return Call.of("ui.fold").set("id", id).set("open", !open);
    }
  }

  /**
   * The items of a collection that are in view.
   *
   * @param key the key under which the list's settings and scroll position are stored
   * @param move the call that moves an item, without the position arguments; empty if rows cannot
   *     be dragged
   * @param keys the calls that make another row active, by the name of the key that triggers each
   * @param menu the id of the context menu, or empty
   */
  record Listing(
      String text,
      Look look,
      String key,
      String path,
      Viewport view,
      List<Item> items,
      Optional<Call> move,
      Map<String, Call> keys,
      String menu)
      implements Widget {
    @Override
    public List<Widget> children() {
      return List.copyOf(items);
    }
  }

  /**
   * The part of a list that is in view.
   *
   * @param first the first row in view
   * @param listed how many items pass the filter
   */
  record Viewport(int rows, int columns, int first, int listed) {
    /** How many rows there are to scroll through. */
    public int allRows() {
      return (listed + columns - 1) / columns;
    }
  }

  /** One item of a list. Its index is its position in the collection. */
  record Item(
      String text,
      int index,
      boolean active,
      Call select,
      Optional<Selection> selection,
      List<Widget> children)
      implements Widget {
    /**
     * Whether it is selected. In a list that allows only one selected row, that is the active one.
     */
    public boolean isSelected() {
      return selection.map(Selection::selected).orElse(active);
    }
  }

  /**
   * An item's part in a selection of several rows.
   *
   * @param extend the call that selects the rows from the active one to this one
   */
  record Selection(boolean selected, Call toggle, Call extend) {}
}
