package mortise.api.ui;

/** Where the content of a row lies. See {@link Layout#row(Alignment)}. */
public enum Alignment {
  /** At the left edge. */
  LEFT,
  /** In the middle. */
  CENTER,
  /** At the right edge. */
  RIGHT
}
