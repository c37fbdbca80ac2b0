package mortise.api.ui;

import mortise.api.context.ContextMember;
import org.osgi.annotation.versioning.ProviderType;

/** The part of a window that shows one editor, as it was when the call or drawing began. */
@ProviderType
public interface Area {
  /** The area that the call or drawing is for. Overriding it overrides the window too. */
  ContextMember<Area> CURRENT =
      new ContextMember<>("area", context -> context.get(Window.CURRENT).areas().get(0));

  /** Its region: {@code header}, {@code toolbar}, {@code main} or {@code sidebar}. */
  ContextMember<String> REGION = new ContextMember<>("region", context -> "main");

  /** The number that commands know it by. */
  int id();

  /** The id of its editor. */
  String editor();

  /** The width of its main region, in pixels at a scale of 1. */
  int width();

  /** The height of its main region. */
  int height();

  /** The window that holds it. */
  Window window();
}
