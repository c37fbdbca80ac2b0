package mortise.wm.toolkit;

/** One drag that changes the value of a field. End it with {@link #finish} or {@link #cancel}. */
public interface ValueDrag {
  /** Shows the effect of a value, with no undo step and no line in the Info log. */
  void preview(Object value);

  /** Sets the field to the last previewed value, as one operator call. */
  void finish();

  /** Restores the value that the field had before the drag. */
  void cancel();
}
