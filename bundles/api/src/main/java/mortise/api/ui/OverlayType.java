package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names an {@link Overlay} component, and says which editor it paints over. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OverlayType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.overlay.";

  /** A name that no other overlay has. */
  String id();

  /** The id of the editor that the overlay paints over. */
  String editor() default "view3d";

  /** The position among the editor's overlays. One with a higher number is painted on top. */
  int order() default 0;
}
