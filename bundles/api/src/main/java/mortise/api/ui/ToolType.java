package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Tool} component, and says which editor offers it. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ToolType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.tool.";

  /** The tool's name in commands, which is also the name of its keymap. No two tools share it. */
  String id();

  /** The name that people see. */
  String label();

  /** The tooltip of the tool's button. */
  String description() default "";

  /** The name of the icon on the tool's button. */
  String icon();

  /** The id of the editor whose toolbar offers the tool. */
  String editor() default "view3d";

  /** The position among the editor's tools. A lower number comes first. */
  int order() default 0;
}
