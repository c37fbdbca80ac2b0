package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Panel} component, and says where the panel is shown. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PanelType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.panel.";

  /**
   * The id by which {@link Append} and {@code ui.dump} refer to the panel. No two panels or menus
   * share an id.
   */
  String id();

  /** The title. */
  String label();

  /**
   * The id of the editor that shows the panel. Leave it empty for a sub-panel, or for a panel that
   * is only shown as a popover.
   */
  String editor() default "";

  /**
   * The region that shows the panel: {@code "sidebar"}, {@code "toolbar"} or {@code "main"}. A
   * panel of the {@code "footer"} lies below the sidebar's tabs, in a place of its own.
   */
  String region() default "sidebar";

  /** The region's tab that holds the panel. If this is empty, the panel is on every tab. */
  String tab() default "";

  /** The id of the parent, if this is a sub-panel. A sub-panel is shown wherever its parent is. */
  String parent() default "";

  /** Whether the panel is closed until the user opens it. */
  boolean closed() default false;

  /** Whether the panel has no header or frame, and so cannot be closed. */
  boolean hideHeader() default false;

  /** The position among the other panels. A lower number comes first. */
  int order() default 0;
}
