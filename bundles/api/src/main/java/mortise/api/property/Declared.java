package mortise.api.property;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a static {@link Property} field among the {@code properties()} of an operator, a property
 * group or an add-on's preferences, or among the settings of a tool. A class's own fields come
 * first, in the order of the source, and then those that it inherits.
 *
 * <p>If the class also overrides {@code properties()}, the fields that the method leaves out follow
 * those that it lists.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Declared {}
