package mortise.api.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Collects what a draw function shows, top to bottom or, in a row, left to right. It is valid only
 * during that call. All text is shown as it is, never as markup.
 */
@ProviderType
public interface Layout extends Part<Layout> {
  /** The width of the region or pop-up that is being drawn, in pixels at a scale of 1. */
  int width();

  /** Adds text. In a column it wraps. */
  Element<?> label(String text);

  /** Adds a bar that is filled to a fraction from 0 to 1, with the percentage as its text. */
  Element<?> progress(double fraction);

  /**
   * Adds a field that shows and edits a value. A collection gets a list and its active item's
   * fields.
   */
  Field prop(Values values, Property<?> property);

  /** Adds a field for each of these that is not hidden. */
  default void props(Values values, List<Property<?>> properties) {
    properties.stream()
        .filter(property -> !property.has(PropertyInfo.Flag.HIDDEN))
        .forEach(property -> prop(values, property));
  }

  /** Adds a list of a collection's items. */
  ListView list(Values values, Property<Items> collection);

  /** Adds a button, or in a menu an entry. It is greyed, with the reason, while it cannot run. */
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
   * Adds a button for a command, such as {@code "wm.context_set path=scene.frame_current value=1"},
   * or for several on lines of their own, which are one undo step.
   */
  default Button command(String command) {
    return operator(Call.of("wm.batch").set("commands", command));
  }

  /**
   * Adds a box that says why buttons are greyed: those before and after it in this layout. Nothing
   * is added while all can run.
   */
  void reasons();

  /**
   * Adds something that opens the menu with this id. It is left out while the menu's poll fails.
   */
  Element<?> menu(String id);

  /** Adds a menu that has no id, and returns the layout of its entries. */
  Layout submenu(String text);

  /** Adds a button that opens the panel with this id over the window. */
  Element<?> popover(String panelId);

  /**
   * Adds an entry for each file in a folder, in order of name, up to 200.
   *
   * @param ending the ending of the files to list, such as {@code "obj"}; empty for all
   * @param call gives the call for a file
   */
  void files(Path folder, String ending, Function<Path, Call> call);

  /**
   * Adds a menu of a group's presets, with a button that adds one and a menu that removes one.
   *
   * @param paths the values that a preset keeps; none if the group is an operator's id and its
   *     presets are that operator's arguments
   */
  void presets(String group, String... paths);

  /** Adds a dividing line. In a menu, those at an end or beside another are left out. */
  void separator();

  /** Adds a gap that takes a row's spare width. */
  void spacer();

  /** Adds a part whose content lies side by side. */
  Layout row();

  /** Adds a part whose content is stacked. */
  Layout column();

  /** Adds a framed column. */
  Layout box();

  /**
   * Adds a row whose first part takes this share of the width, from 0 to 1. The rest share what is
   * left.
   */
  Layout split(double factor);

  /** Adds a part that fills this many equal columns row by row; with 0, as many as fit. */
  Layout grid(int columns);

  /** Joins this layout's buttons and fields into one block with no gaps, and returns it. */
  Layout aligned();

  /**
   * Adds a section that the user opens and closes, closed at first. The host remembers its state
   * under the id, which should start with the add-on's prefix.
   */
  default Fold fold(String id) {
    return fold(id, false);
  }

  /** Like {@link #fold(String)}, open at first or not. */
  Fold fold(String id, boolean open);

  /** Adds the preferences of an add-on; nothing if it has none or is not running. */
  void preferences(String addonId);

  /**
   * Adds a section with what the last operation draws. Editing a field adjusts it. Nothing is added
   * if it cannot be adjusted.
   */
  void lastOperation();
}
