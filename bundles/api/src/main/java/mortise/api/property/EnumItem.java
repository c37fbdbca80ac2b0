package mortise.api.property;

/**
 * One choice of an enum property.
 *
 * @param id what is stored and written in commands, so the choice survives a reordering
 * @param label what people see
 * @param icon the name of its icon, or empty
 * @param description its tooltip, or empty
 */
public record EnumItem(String id, String label, String icon, String description) {
  /** A choice with no icon or tooltip. */
  public EnumItem(String id, String label) {
    this(id, label, "", "");
  }
}
