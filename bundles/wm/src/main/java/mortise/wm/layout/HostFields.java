package mortise.wm.layout;

import mortise.api.ui.Field;
import mortise.wm.model.Widget;

/** Styles of a string field that only the host's own pages can use. */
public final class HostFields {
  private HostFields() {}

  /** Makes a field take the keys that are pressed. */
  public static Field keys(Field field) {
    return ((FieldBuilder) field).withStringStyle(Widget.Style.KEYS);
  }

  /** Makes a field offer the names of icons. */
  public static Field icons(Field field) {
    return ((FieldBuilder) field).withStringStyle(Widget.Style.ICON);
  }
}
