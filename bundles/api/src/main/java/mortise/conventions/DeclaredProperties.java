package mortise.conventions;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import mortise.api.context.MortiseException;
import mortise.api.property.Declared;
import mortise.api.property.Property;

/** Finds the properties that a class declares with {@link Declared}. */
public final class DeclaredProperties {
  private DeclaredProperties() {}

  /**
   * Returns the listed properties, followed by each declared one whose name is not taken yet. A
   * subclass can therefore replace a property that it inherits.
   */
  public static List<Property<?>> of(Object contribution, List<Property<?>> listed) {
    var all = new ArrayList<>(listed);
    collect(contribution.getClass(), all);
    return List.copyOf(all);
  }

  private static void collect(Class<?> type, List<Property<?>> all) {
    int earlier = all.size();
    for (Field field : fieldsOf(type)) {
      if (field.getType().equals(Property.class) && field.isAnnotationPresent(Declared.class)) {
        Property<?> property = valueOf(field);
        if (all.stream().limit(earlier).noneMatch(other -> other.name().equals(property.name()))) {
          all.add(property);
        }
      }
    }
    Class<?> parent = type.getSuperclass();
    if (parent != null && !parent.equals(Object.class)) {
      collect(parent, all);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      collect(implemented, all);
    }
  }

  /** Java lists fields in the order of the class file, which compilers take from the source. */
  private static Field[] fieldsOf(Class<?> type) {
    try {
      return type.getDeclaredFields();
    } catch (NoClassDefFoundError absent) {
      // A field's type belongs to an optional library. Such a class has to list its properties.
      return new Field[0];
    }
  }

  private static Property<?> valueOf(Field field) {
    String name =
        "The @Declared field "
            + field.getName()
            + " of "
            + field.getDeclaringClass().getSimpleName();
    if (!Modifier.isStatic(field.getModifiers())) {
      throw new MortiseException(name + " must be static.");
    }
    try {
      field.setAccessible(true);
      if (field.get(null) instanceof Property<?> property) {
        return property;
      }
    } catch (IllegalAccessException | InaccessibleObjectException e) {
      throw new MortiseException(
          name + " cannot be read. Open its package in module-info.java.", e);
    }
    throw new MortiseException(name + " is null.");
  }
}
