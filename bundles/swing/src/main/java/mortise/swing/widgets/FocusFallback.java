package mortise.swing.widgets;

/** Marks a container that takes the keyboard focus when a control inside it gives the focus up. */
public interface FocusFallback {
  /** The client property that is true while a keymap may take Tab from the focused component. */
  String LEAVES_TAB = "mortise.leavesTab";
}
