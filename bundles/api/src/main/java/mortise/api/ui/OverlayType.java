package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Places an {@link Overlay} component. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OverlayType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.overlay.";

  /** A name that no other overlay has. */
  String id();

  /** The id of the editor that it paints over. */
  String editor() default "view3d";

  /** Higher lies on top. */
  int order() default 0;
}
