package mortise.wm.toolkit;

import java.util.List;
import java.util.Optional;
import mortise.wm.model.Rect;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;

/** The service of a toolkit that renders drawn content as PNG images, with or without a display. */
public interface ScreenshotRenderer {
  /**
   * Renders a window, or a part of the window.
   *
   * @param part in pixels at a scale of 1; empty for the whole window
   */
  byte[] window(ToolkitHost host, WindowContent content, Optional<Rect> part);

  /**
   * Renders widgets as a region of this width would show them. The image is as tall as the widgets
   * need.
   */
  byte[] column(ToolkitHost host, List<Widget> widgets, int width);

  /** Renders widgets as the entries of an open menu. */
  byte[] menu(ToolkitHost host, List<Widget> entries);

  /**
   * Loads the theme and its fonts, so that {@link #canvasTextWidth} measures with those. A window
   * has done that already.
   */
  void prepare(ToolkitHost host);

  /** Returns how wide a canvas paints a text, in pixels at a scale of 1. */
  double canvasTextWidth(String text, double size);

  /** The names of the toolkit's own icons. */
  List<String> iconNames();
}
