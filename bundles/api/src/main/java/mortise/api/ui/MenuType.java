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

  /** The id by which {@link Layout#menu}, {@link Append} and {@code ui.dump} refer to the menu. */
  String id();

  /** The text of the button or entry that opens the menu. */
  String label();
}
