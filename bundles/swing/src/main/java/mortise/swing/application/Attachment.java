package mortise.swing.application;

import javax.swing.JComponent;

/** Something that the host keeps up to date in one of the application's components. */
interface Attachment {
  /** The application's component, which alone keeps the attachment alive. */
  JComponent component();

  /** Shows the present state of the add-ons. */
  void redraw();

  /**
   * Takes out all that the host has put in. A later redraw puts it back, in the look of that time.
   */
  void clear();

  /** Ends the attachment for good. */
  default void detach() {
    clear();
  }
}
