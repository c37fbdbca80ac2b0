package mortise.api.addon;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names an add-on. Put it on one class; source add-ons need it. A bundle without it is described by
 * its {@code Bundle-*} headers, which also supply whatever is left empty here.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Addon {
  /**
   * Letters, digits, {@code _} and {@code -}, in parts joined by dots. It is the symbolic name of a
   * bundle built from source, and the key of the add-on's preferences.
   */
  String id();

  /** The name that people see. */
  String name() default "";

  /** An OSGi version such as {@code 1.2.0}. */
  String version() default "";

  /** The heading under which Preferences offers the add-on. */
  String category() default "";

  /** What it does, in a sentence. */
  String description() default "";

  /** Who made it. */
  String author() default "";

  /**
   * In a source add-on, the packages that other add-ons may use. They get this add-on's version,
   * and a user built against 1.2 accepts any later version below 2.
   */
  String[] exports() default {};
}
