package mortise.api.property;

/**
 * One choice of an enum property.
 *
 * @param id the name that is stored and written in commands. The position is not stored, so a
 *     choice stays the same when the items are reordered.
 * @param label the text that people see
 * @param icon the name of the choice's icon, or an empty string
 * @param description the choice's tooltip, or an empty string
 */
public record EnumItem(String id, String label, String icon, String description) {
  /** Creates a choice with no icon or tooltip. */
  public EnumItem(String id, String label) {
    this(id, label, "", "");
  }
}
