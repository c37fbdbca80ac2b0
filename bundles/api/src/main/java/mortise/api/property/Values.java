package mortise.api.property;

import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A cursor on one group of values. The cursor holds no data itself, so it always shows the present
 * state. Use it on the main loop. A cursor that comes from a job's snapshot is read-only, and is
 * used on the job's thread.
 *
 * <p>Reading or changing a value throws {@link MortiseException} if the group does not have the
 * property, or if the item that the cursor refers to is gone. Use {@link #exists} to test for that.
 */
@ProviderType
public interface Values {
  /**
   * Returns the property's value. Returns the default if the property is unset, or if the stored
   * value does not fit the property.
   */
  <T> T get(Property<T> property);

  /**
   * Sets a value. A number outside the range is clamped, and a string over its maximum length is
   * cut. Setting a group or collection copies the given content.
   *
   * @throws MortiseException if the value is not valid, or if the data is read-only, as it is in
   *     {@code draw}, in {@code poll} and on a job's thread
   */
  <T> void set(Property<T> property, T value);

  /** Returns whether a value is stored for the property. */
  boolean isSet(Property<?> property);

  /** Drops the stored value, so that the property reads as its default. */
  void unset(Property<?> property);

  /**
   * Returns the declarations of this group's properties, in order. Each tells its name and kind,
   * and is the key for reading the value. Do not keep the declarations of another add-on, since
   * they would keep its classes in memory after a reload.
   */
  List<Property<?>> properties();

  /** Returns the ids of the groups that enabled add-ons attach to this group or item. */
  List<String> groupIds();

  /**
   * Returns the ad-hoc values of this group or item, which need no declaration. They are saved,
   * undone and copied with it, and commands reach them as {@code PATH.custom.NAME}.
   *
   * <p>The result takes any property that is a boolean, a number, a string, an enum, a colour or a
   * vector, and that has no callback. Its {@link #properties} describe the values that are set,
   * each by the kind of what is stored.
   */
  Values custom();

  /**
   * Returns a group that is attached to this group or item.
   *
   * @throws MortiseException if no enabled add-on attaches that group here
   */
  Values group(Class<? extends PropertyGroup> type);

  /** Returns the attached group that has this id, as {@link #group(Class)} does for a class. */
  Values group(String id);

  /**
   * Returns whether the group or item still exists. An item no longer exists once it has been
   * removed, or once its creation has been undone.
   */
  boolean exists();

  /**
   * Returns an object to use as the key of a cache. The object stays equal until a value changes in
   * this group or in any group inside it, and is cheap to get and to compare. A change of a
   * document's interface state does not change it.
   */
  Object stamp();

  /**
   * Returns the group or item that contains this one, directly or in one of its collections. The
   * result is empty at the top of the data, and for an operator's arguments.
   */
  Optional<Values> parent();

  /** Returns the group's path in commands, such as {@code scene.objects["Cube"]}. */
  String path();

  /** Returns the path of a property in commands, such as {@code scene.counter.count}. */
  String path(Property<?> property);
}
