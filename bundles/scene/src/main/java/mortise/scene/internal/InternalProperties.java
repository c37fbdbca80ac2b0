package mortise.scene.internal;

import mortise.api.property.Property;

/** The scene's properties that add-ons get no constants for. */
public final class InternalProperties {
  /**
   * Whether any object of the scene has ever had a parent. Without one, a list of the objects needs
   * no sorting into a tree.
   */
  public static final Property<Boolean> USES_PARENTS =
      Property.ofBoolean("uses_parents", false).hidden().readOnly();

  private InternalProperties() {}
}
