package mortise.wm.model;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Area;

/**
 * The place in the interface where a call is made or something is drawn. It is plain data, so the
 * window may keep it.
 *
 * @param area the area's id; 0 if no area shows the editor
 * @param path the path of the field under the pointer, or empty
 * @param call the call of the button under the pointer, if there is one
 */
public record UiLocation(int area, String editor, String region, String path, Optional<Call> call) {
  /** Returns the location of an area's main region. */
  public static UiLocation in(int area, String editor) {
    return new UiLocation(area, editor, AreaState.MAIN, "", Optional.empty());
  }

  /** Returns the location of a context's area and region. */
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
