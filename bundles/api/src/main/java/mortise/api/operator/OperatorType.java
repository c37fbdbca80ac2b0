package mortise.api.operator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Describes an {@link Operator} component, so that the host can list the operator before its class
 * is loaded. The annotation is optional.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OperatorType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.operator.";

  /**
   * The operator's name in commands, such as {@code counter.bump}. No two operators share an id.
   * The default comes from the add-on's id and the class's name: the class {@code UVUnwrap} in the
   * add-on {@code my.tools} gets {@code tools.uv_unwrap}.
   */
  String id() default "";

  /**
   * The text of the operator's buttons and the name of its undo steps. The default is the words of
   * the class's name.
   */
  String label() default "";

  /** The tooltip of the operator's buttons. */
  String description() default "";

  /**
   * Whether the operator does a supporting task, such as saving or printing. The arguments of such
   * an operator are never remembered. Its call becomes the last operation, which the user can
   * adjust or repeat, only if it changed the document.
   */
  boolean utility() default false;

  /** The name of the icon on the operator's buttons. */
  String icon() default "";

  /**
   * The file endings that the operator opens, such as {@code "obj"}, or {@code "/"} for folders.
   * Dropping such a file on a window invokes the operator, with the file as its first path
   * argument.
   */
  String[] opens() default {};

  /**
   * The ids of the menus, panels or headers that get a button for the operator, as if by {@link
   * mortise.api.ui.Append}.
   */
  String[] menus() default {};

  /**
   * The operator's default shortcuts, each written as in a {@link mortise.api.keymap.KeymapItem}.
   */
  String[] keys() default {};

  /** The keymap that holds the {@link #keys}. */
  String keymap() default "window";

  /**
   * Whether the search (F3) leaves the operator out, because it is only meant for the add-on's own
   * buttons and keys. Commands can still call it.
   */
  boolean internal() default false;
}
