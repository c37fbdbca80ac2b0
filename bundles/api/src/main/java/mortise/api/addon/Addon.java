package mortise.api.addon;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names and describes an add-on. Put this annotation on one of the add-on's classes. A source
 * add-on must have it. A bundle without it is described by its {@code Bundle-*} headers, which also
 * supply whatever is left empty here.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Addon {
  /**
   * The add-on's id, made of letters, digits, {@code _} and {@code -}, in parts joined by dots. The
   * id is the symbolic name of a bundle built from source, and the key of the add-on's preferences.
   */
  String id();

  /** The name that people see. */
  String name() default "";

  /** A version such as {@code 1.2.0}, {@code 1.3-SNAPSHOT} or {@code 2.0.0-beta.1}. */
  String version() default "";

  /** The heading under which Preferences offers the add-on. */
  String category() default "";

  /** One sentence that says what the add-on does. */
  String description() default "";

  /** The add-on's author. */
  String author() default "";

  /** Where to find the add-on in the window, such as {@code "Sidebar, Tools tab"}. */
  String location() default "";

  /** The web address of the add-on's manual. */
  String documentation() default "";

  /** The web address at which to report a fault. */
  String issues() default "";

  /** A caution that Preferences shows with the add-on, such as {@code "Experimental"}. */
  String warning() default "";

  /**
   * The packages of a source add-on that other add-ons may use. The packages get this add-on's
   * version, and an add-on built against 1.2 accepts any later version below 2.
   */
  String[] exports() default {};

  /**
   * The Maven artifacts that a source add-on uses, each as {@code GROUP:ARTIFACT:VERSION}. The
   * add-on gets them and what they need at run time, as if they lay in its {@code lib} folder. A
   * Maven project lists its libraries in its POM instead.
   */
  String[] libraries() default {};
}
