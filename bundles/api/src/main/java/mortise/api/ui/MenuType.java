package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Menu} component. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MenuType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.menu.";

  /** The name for {@link Layout#menu}, {@link Append} and {@code ui.dump}. */
  String id();

  /** The text that opens it. */
  String label();
}
