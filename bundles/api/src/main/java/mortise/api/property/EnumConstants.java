package mortise.api.property;

import mortise.conventions.Names;

/** Describes the constants of a Java enum as choices. */
final class EnumConstants {
  private EnumConstants() {}

  static EnumItem itemOf(Enum<?> constant) {
    String id = constant.name();
    EnumLabel shown;
    try {
      shown = constant.getDeclaringClass().getField(id).getAnnotation(EnumLabel.class);
    } catch (NoSuchFieldException renamed) {
      // An obfuscator may give the field another name than the constant.
      shown = null;
    }
    return shown == null
        ? new EnumItem(id, Names.title(id))
        : new EnumItem(
            id,
            shown.value().isEmpty() ? Names.title(id) : shown.value(),
            shown.icon(),
            shown.description());
  }
}
