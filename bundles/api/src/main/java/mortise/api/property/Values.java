package mortise.api.property;

import java.util.Optional;
import mortise.api.context.MortiseException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A cursor on one group of values. It holds no data, so it always shows the present state. Use it
 * on the main loop. Every method throws {@link MortiseException} if the group does not have the
 * property, or if the item that the cursor stands on is gone.
 */
@ProviderType
public interface Values {
  /** The value; the default if it is unset, or if what is stored does not fit the property. */
  <T> T get(Property<T> property);

  /**
   * Sets a value. A number outside the range is clamped and a string over its length is cut. A
   * group or collection takes a copy.
   *
   * @throws MortiseException outside an operator's {@code execute}, or if the value is not valid
   */
  <T> void set(Property<T> property, T value);

  /** Whether a value is stored. */
  boolean isSet(Property<?> property);

  /** Drops the stored value, so that the property reads as its default. */
  void unset(Property<?> property);

  /** A group that is attached to this one. */
  Values group(Class<? extends PropertyGroup> type);

  /** The attached group with this id. */
  Values group(String id);

  /**
   * Whether the group is still there. An item is not once it is removed, or its creation is undone.
   */
  boolean exists();

  /**
   * Something that stays equal until a value in the group, or in any inside it, changes, and that
   * costs nothing to get or compare. Key a cache with it. Interface state in a document does not
   * count.
   */
  Object stamp();

  /**
   * The group or item that this one lies in, or whose collection holds it. Empty at the top, and
   * among an operator's arguments.
   */
  Optional<Values> parent();

  /** The group's path in commands, such as {@code scene.objects["Cube"]}. */
  String path();

  /** The path of a property in commands, such as {@code scene.counter.count}. */
  String path(Property<?> property);
}
