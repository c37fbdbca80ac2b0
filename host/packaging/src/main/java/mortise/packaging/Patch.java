package mortise.packaging;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose members {@link Patching} copies into a library's class, in place of the
 * members with the same names. An abstract method stands for one of the library's that is left as
 * it is, and one named {@code unpatched} for the method that the patch's only other method
 * replaces. A constructor without parameters is not copied.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Patch {
  /** The library's class. */
  Class<?> value();

  /** What the library's class puts before the name of each field. */
  String fieldPrefix() default "m_";

  /** The names of the members that the library's class does not have yet. */
  String[] adds() default {};
}
