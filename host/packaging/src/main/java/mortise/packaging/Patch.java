package mortise.packaging;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose methods take the place of methods of a library's class. {@link Patching}
 * applies it. A field stands for the library's field of the same name with the prefix {@code m_},
 * and is added if there is none. A constructor without parameters is not copied.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Patch {
  /** The library's class. */
  Class<?> value();
}
