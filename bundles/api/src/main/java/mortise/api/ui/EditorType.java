package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names an {@link Editor} component. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EditorType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.editor.";

  /** The editor whose header is the main window's menu bar. */
  String TOP_BAR = "topbar";

  /** The name that panels and keymap items use. */
  String id();

  /** Its name in an area's menu, and the title of a window that shows it. */
  String label();

  /** The name of its icon. */
  String icon() default "application-outline";

  /** Whether the main window shows it at first. If several say so, a built-in one wins. */
  boolean main() default false;
}
