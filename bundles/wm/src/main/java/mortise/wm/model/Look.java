package mortise.wm.model;

/**
 * How a widget appears, with all that it takes from the layouts around it.
 *
 * @param width its weight in a row
 * @param height a factor on its usual height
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

  /** Inside a layout with another look. Width, icon and tooltip are its own. */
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

  /** With this icon and tooltip, unless it has its own. */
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

  /** Greyed too, unless this holds. */
  public Look enabledIf(boolean condition) {
    return new Look(enabled && condition, active, alert, flat, width, height, icon, tooltip);
  }

  /** What the parts of a widget with this look have. */
  public Look ofParts() {
    return PLAIN.inside(this);
  }
}
