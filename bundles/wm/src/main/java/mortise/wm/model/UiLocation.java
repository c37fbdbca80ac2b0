package mortise.wm.model;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Area;

/**
 * Where a call or a drawing is. It is plain data, so the window may keep it.
 *
 * @param area 0 if no area shows the editor
 * @param path that of the field under the pointer, or empty
 * @param call that of the button under the pointer
 */
public record UiLocation(int area, String editor, String region, String path, Optional<Call> call) {
  /** An area's main region. */
  public static UiLocation in(int area, String editor) {
    return new UiLocation(area, editor, AreaState.MAIN, "", Optional.empty());
  }

  /** The area and region that a context is for. */
  public static UiLocation of(Context context) {
    Area area = context.get(Area.CURRENT);
    return in(area.id(), area.editor()).inRegion(context.get(Area.REGION));
  }

  public UiLocation inRegion(String other) {
    return new UiLocation(area, editor, other, path, call);
  }

  public UiLocation overField(String field) {
    return new UiLocation(area, editor, region, field, call);
  }

  public UiLocation overButton(Call button) {
    return new UiLocation(area, editor, region, path, Optional.of(button));
  }

  public boolean isOverControl() {
    return !path.isEmpty() || call.isPresent();
  }
}
