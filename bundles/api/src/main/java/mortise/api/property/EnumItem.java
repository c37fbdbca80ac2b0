package mortise.api.property;

/**
 * One choice of an enum property.
 *
 * @param id what is stored and written in commands, so the choice survives a reordering
 * @param label what people see
 */
public record EnumItem(String id, String label) {}
