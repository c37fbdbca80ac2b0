package mortise.api.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Collects what a draw function shows, from top to bottom or, in a row, from left to right. A
 * layout is valid only during that call of the draw function. No text is read as markup. A text for
 * which the add-on has a translation is shown in the user's language; see {@link
 * Part#untranslated}.
 */
@ProviderType
public interface Layout extends Part<Layout> {
  /**
   * Returns the width of the region or pop-up that is being drawn, in pixels at an interface scale
   * of 1.
   */
  int width();

  /** Adds a text. In a column, a long text wraps. */
  Element<?> label(String text);

  /** Adds a bar that is filled to a fraction from 0 to 1, with the percentage as its text. */
  Element<?> progress(double fraction);

  /**
   * Adds a picture from the add-on's own files, such as {@code pictures/logo.png}. It may be a PNG,
   * JPEG or GIF file, and is made smaller if the layout is too narrow for it. The element's text
   * describes it to screen readers. A menu leaves it out.
   */
  Element<?> image(String path);

  /**
   * Like {@link #image(String)}, for the content of a picture's file, such as one that the add-on
   * has rendered.
   */
  Element<?> image(byte[] content);

  /**
   * Adds a field that shows and edits a value. For a collection, this adds a list and the fields of
   * the list's active item.
   */
  Field prop(Values values, Property<?> property);

  /** Adds a field for each of these properties that is not hidden. */
  default void props(Values values, List<Property<?>> properties) {
    properties.stream()
        .filter(property -> !property.has(PropertyInfo.Flag.HIDDEN))
        .forEach(property -> prop(values, property));
  }

  /** Adds a list of a collection's items. */
  ListView list(Values values, Property<Items> collection);

  /**
   * Adds a button, or in a menu an entry, that makes the call. While the call cannot run, the
   * button is greyed and its tooltip gives the reason.
   */
  Button operator(Call call);

  /** Adds a button for the operator of this class. */
  default Button operator(Class<? extends Operator> operator) {
    return operator(Call.of(operator));
  }

  /** Adds a button for the operator with this id. */
  default Button operator(String id) {
    return operator(Call.of(id));
  }

  /**
   * Adds a button for a command, such as {@code "wm.context_set path=scene.frame_current value=1"}.
   * The text may hold several commands, one on each line, which run as one undo step.
   */
  default Button command(String command) {
    return operator(Call.of("wm.batch").set("commands", command));
  }

  /**
   * Adds a box that says why buttons are greyed. The box covers all buttons of this layout, whether
   * they are added before or after it. Nothing is shown while all of them can run.
   */
  void reasons();

  /**
   * Adds a button, or in a menu an entry, that opens the menu with this id. It is left out while
   * that menu's {@link Menu#poll} returns false.
   */
  Element<?> menu(String id);

  /** Adds a menu that has no id and no component, and returns the layout for its entries. */
  Layout submenu(String text);

  /** Adds a button that opens the panel with this id over the window. */
  Element<?> popover(String panelId);

  /**
   * Adds an entry for each file in a folder, in order of name, up to 200.
   *
   * @param ending the ending of the files to list, such as {@code "obj"}, or an empty string for
   *     all files
   * @param call returns the call that the entry for a file makes
   */
  void files(Path folder, String ending, Function<Path, Call> call);

  /**
   * Adds a menu of the presets in a preset group, with a button that adds a preset and a menu that
   * removes one.
   *
   * @param paths the paths of the values that a preset stores. Give none if the group is an
   *     operator's id, so that its presets store that operator's arguments.
   */
  void presets(String group, String... paths);

  /**
   * Adds a dividing line. A menu leaves out a line that would be its first or last entry, or that
   * is next to another line.
   */
  void separator();

  /** Adds a gap that takes a row's spare width. */
  void spacer();

  /** Adds and returns a layout whose content lies side by side. */
  Layout row();

  /**
   * Adds and returns a row whose parts keep their own widths, and lie together at one side or in
   * the middle.
   */
  Layout row(Alignment alignment);

  /** Adds and returns a layout whose content is stacked. */
  Layout column();

  /**
   * Adds and returns a column with a heading, which stands where the labels of fields do. It suits
   * a few check boxes that belong together.
   */
  Layout heading(String text);

  /** Adds and returns a column that has a frame. */
  Layout box();

  /**
   * Adds and returns a row whose first part takes this share of the width, from 0 to 1. The other
   * parts share the remaining width.
   */
  Layout split(double factor);

  /**
   * Adds and returns a layout that fills this many equal columns, row by row. With 0, it has as
   * many columns as fit.
   */
  Layout grid(int columns);

  /**
   * Joins this layout's buttons and fields into one block with no gaps, and returns this layout.
   */
  Layout aligned();

  /**
   * Adds a section that the user can open and close, and that is closed at first. The host
   * remembers its state under the id, so start the id with a prefix that is your add-on's own.
   */
  default Fold fold(String id) {
    return fold(id, false);
  }

  /** Adds a section as {@link #fold(String)} does, and says whether it is open at first. */
  Fold fold(String id, boolean open);

  /**
   * Adds the preferences of an add-on. Nothing is added if the add-on has none or is not running.
   */
  void preferences(String addonId);

  /**
   * Adds the row with which the user switches, rebinds and resets a shortcut, as Preferences shows
   * it under Keymap.
   */
  void shortcut(ShortcutInfo shortcut);

  /**
   * Adds a section in which the last operation draws its arguments. Editing one of its fields
   * adjusts that operation. Nothing is added if the operation cannot be adjusted.
   */
  void lastOperation();
}
