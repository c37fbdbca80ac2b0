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

  /** The id of the editor whose header is the main window's menu bar. */
  String TOP_BAR = "topbar";

  /** The id by which panels and keymap items refer to the editor. */
  String id();

  /** The editor's name in an area's menu, and the title of a window that shows the editor. */
  String label();

  /** The name of the editor's icon. */
  String icon() default "application-outline";

  /**
   * Whether the main window shows this editor at first. If several editors ask for that, a built-in
   * one wins.
   */
  boolean main() default false;
}
