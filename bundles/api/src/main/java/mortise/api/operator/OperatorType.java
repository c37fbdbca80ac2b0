package mortise.api.operator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Describes an {@link Operator} component, so that it is known before its class is loaded. It is
 * optional.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OperatorType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.operator.";

  /**
   * The name in commands, such as {@code counter.bump}. No two operators share one. By default
   * {@code UVUnwrap} in the add-on {@code my.tools} is {@code tools.uv_unwrap}.
   */
  String id() default "";

  /**
   * The text of its buttons and the name of its undo steps; by default the words of the class's
   * name.
   */
  String label() default "";

  /** The tooltip of its buttons. */
  String description() default "";

  /**
   * Whether it is housekeeping, such as saving or printing. Its arguments are then never
   * remembered, and it is the last operation only if it changed the document.
   */
  boolean utility() default false;

  /** The name of the icon of its buttons. */
  String icon() default "";

  /**
   * The endings, such as {@code "obj"}, of the files that invoke it when they are dropped on a
   * window; {@code "/"} for folders. The file becomes its first path argument.
   */
  String[] opens() default {};
}
