package mortise.api.keymap;

import java.util.List;
import mortise.api.operator.Call;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A keymap item as it applies now, with the user's edits. See {@link
 * mortise.api.context.Context#shortcuts}. Use it on the main loop.
 */
@ProviderType
public interface ShortcutInfo {
  /**
   * Returns the id by which the {@code keymap.*} commands name the item. An edit does not change
   * it.
   */
  String id();

  /** Returns the name of the keymap that holds the item. */
  String keymap();

  /** Returns the keys in their usual spelling, such as {@code ctrl+shift+B}. */
  String keys();

  /** Returns the call that the keys run. */
  Call call();

  /** Returns the item's name for people, such as its operator's label. */
  String label();

  /**
   * Returns the id of the add-on that declares the item, or an empty string if the user added it.
   */
  String addon();

  /** Returns whether the item is switched on. */
  boolean isOn();

  /**
   * Returns the items that compete for these keys, in the order in which they are tried. The list
   * includes this item, and is empty if there is no conflict.
   */
  List<ShortcutInfo> conflicts();
}
