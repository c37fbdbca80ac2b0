package mortise.wm.model;

/** The fixed sizes on which the kernel and the toolkit must agree, in pixels at a scale of 1. */
public final class WindowMetrics {
  public static final int STATUS_BAR_HEIGHT = 26;

  /** The space between two areas, where the user can drag their common edge. */
  public static final int AREA_GAP = 4;

  private WindowMetrics() {}
}
