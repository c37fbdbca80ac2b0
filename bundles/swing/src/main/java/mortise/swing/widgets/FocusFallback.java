package mortise.swing.widgets;

/** Marks a container that takes the keyboard focus when a control inside it gives the focus up. */
public interface FocusFallback {}
