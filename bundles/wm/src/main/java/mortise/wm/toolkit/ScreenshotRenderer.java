package mortise.wm.toolkit;

import java.util.List;
import java.util.Optional;
import mortise.wm.model.Rect;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;

/** The service of a toolkit that turns what is drawn into PNG images, with or without a display. */
public interface ScreenshotRenderer {
  /**
   * A window, or a part of it.
   *
   * @param part in pixels at a scale of 1; empty for all of it
   */
  byte[] window(ToolkitHost host, WindowContent content, Optional<Rect> part);

  /** Widgets as a region of this width would show them, as high as they need. */
  byte[] column(ToolkitHost host, List<Widget> widgets, int width);

  /** Widgets as the entries of an open menu. */
  byte[] menu(ToolkitHost host, List<Widget> entries);

  /** The names of the toolkit's own icons. */
  List<String> iconNames();
}
