package mortise.api.ui;

import mortise.api.context.ContextMember;
import org.osgi.annotation.versioning.ProviderType;

/** The part of a window that shows one editor. */
@ProviderType
public interface Area {
  /** The area that the call or drawing is for. Overriding it overrides the window too. */
  ContextMember<Area> CURRENT =
      new ContextMember<>("area", context -> context.get(Window.CURRENT).areas().get(0));

  /** The id of its editor. */
  String editor();

  /** The window that holds it. */
  Window window();
}
