package mortise.wm.model;

/**
 * How a widget appears, including what it inherits from the layouts around it.
 *
 * @param width the widget's share of a row's width, as a weight
 * @param height the factor by which the widget's usual height is multiplied
 */
public record Look(
    boolean enabled,
    boolean active,
    boolean alert,
    boolean flat,
    double width,
    double height,
    String icon,
    String tooltip) {
  public static final Look PLAIN = new Look(true, true, false, false, 1, 1, "", "");

  /**
   * Combines this look with that of the enclosing layout. Width, icon and tooltip are not
   * inherited.
   */
  public Look inside(Look around) {
    return new Look(
        enabled && around.enabled,
        active && around.active,
        alert || around.alert,
        flat || around.flat,
        width,
        Math.min(10, height * around.height),
        icon,
        tooltip);
  }

  /** Returns this look with the given icon and tooltip filled in where it has none. */
  public Look orElse(String otherIcon, String otherTooltip) {
    return new Look(
        enabled,
        active,
        alert,
        flat,
        width,
        height,
        icon.isEmpty() ? otherIcon : icon,
        tooltip.isEmpty() ? otherTooltip : tooltip);
  }

  /** Returns this look, disabled if the condition is false. */
  public Look enabledIf(boolean condition) {
    return new Look(enabled && condition, active, alert, flat, width, height, icon, tooltip);
  }

  /** Returns the look that the parts of a widget inherit from this one. */
  public Look ofParts() {
    return PLAIN.inside(this);
  }
}
