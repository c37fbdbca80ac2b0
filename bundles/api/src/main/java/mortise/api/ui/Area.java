package mortise.api.ui;

import mortise.api.context.ContextMember;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The part of a window that shows one editor. An instance describes the area as it was when the
 * operator call or the drawing began.
 */
@ProviderType
public interface Area {
  /**
   * The area that the operator call or the drawing is for. Overriding this member also overrides
   * {@link Window#CURRENT}.
   */
  ContextMember<Area> CURRENT =
      new ContextMember<>("area", context -> context.get(Window.CURRENT).areas().get(0));

  /**
   * The region of the current area that the operator call or the drawing is for: {@code header},
   * {@code toolbar}, {@code main} or {@code sidebar}.
   */
  ContextMember<String> REGION = new ContextMember<>("region", context -> "main");

  /** Returns the number that identifies the area in commands. */
  int id();

  /** Returns the id of the editor that the area shows. */
  String editor();

  /** Returns the id of the editor's active {@link Tool}, or an empty string if it has none. */
  String tool();

  /** Returns the width of the area's main region, in pixels at an interface scale of 1. */
  int width();

  /** Returns the height of the area's main region, in the same unit. */
  int height();

  /** Returns the window that holds the area. */
  Window window();
}
