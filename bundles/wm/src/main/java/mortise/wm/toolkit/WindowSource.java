package mortise.wm.toolkit;

import java.util.List;
import java.util.Optional;
import mortise.wm.model.DialogBody;
import mortise.wm.model.DialogHeader;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowState;

/** Tells a toolkit which windows and dialogs are open, and draws them. Call it on the main loop. */
public interface WindowSource {
  /** Returns the windows that should be on the screen. */
  List<WindowState> all();

  /** Returns the window with an id; empty if it has been closed. */
  Optional<WindowState> withId(int id);

  /** Returns the window that holds an area; empty if there is no such area. */
  Optional<WindowState> holding(int area);

  /** Draws everything that a window shows now. */
  WindowContent draw(WindowState window);

  /**
   * Like {@link #draw}, but no button knows its shortcut, which only its tooltip shows. So a window
   * can appear before every keymap has been read.
   */
  WindowContent drawWithoutShortcuts(WindowState window);

  /**
   * Draws the panels of a region that lies in no window of the host. If it has no such tab, the
   * first is drawn.
   */
  WindowContent.RegionPart drawRegion(UiLocation location, int width, String tab);

  /** Draws the progress of the jobs, for a status bar. */
  List<Widget> drawStatus();

  /** Returns the status text and pointer shape that modal runs ask for. */
  ModalHints modalHints();

  /** Returns the size of a window's content, in the screen's pixels. */
  Rect pixelsOf(WindowState window);

  /** Returns the bounds of an area's main region in its window; empty if there is no such area. */
  Optional<Rect> mainRegionOf(int area);

  /** Returns the location to use for a control that belongs to no window. */
  UiLocation defaultLocation();

  /** Returns the topmost dialog that an operator has opened, if there is one. */
  Optional<DialogHeader> topDialog();

  /** Draws a dialog. The result is empty if the dialog has ended or is not the topmost one. */
  Optional<DialogBody> drawDialog(long serial);
}
