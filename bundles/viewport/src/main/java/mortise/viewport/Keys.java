package mortise.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.scene.MeshSelection;
import mortise.api.viewport.Viewport;
import org.osgi.service.component.annotations.Component;

/**
 * The viewport's keymap. Every action on the middle button or the number pad has a second binding
 * that needs neither.
 */
@Component
public final class Keys implements KeymapItems {
  private static final double ZOOM_STEP = 1.2;
  private static final double ORBIT_STEP = Math.toRadians(15);
  private static final int PAN_STEP = 40;

  @Override
  public List<KeymapItem> items() {
    var items = new ArrayList<KeymapItem>();
    BiConsumer<Call, String> bind =
        (call, keys) ->
            Stream.of(keys.split(" ", -1))
                .forEach(
                    key ->
                        items.add(
                            KeymapItem.of(
                                Viewport.EDITOR
                                    + (key.matches(".*(Mouse|Wheel|Tab).*") ? ".main" : ""),
                                key,
                                call)));
    bindElementKeys(bind);
    bindEditingKeys(bind);
    bind.accept(Call.of("mesh.delete"), "X Delete");
    bindMouseButtons(bind);
    bindViewKeys(bind);
    return items;
  }

  /** In object mode these calls cannot run, so the next item of the same key is tried. */
  private static void bindElementKeys(BiConsumer<Call, String> bind) {
    bind.accept(Call.of("object.editmode_toggle"), "Tab");
    for (MeshSelection.Type type : MeshSelection.Type.values()) {
      bind.accept(
          ViewportMenus.selectMode(type),
          "alt+" + (List.of(MeshSelection.Type.values()).indexOf(type) + 1));
    }
    bind.accept(ViewportMenus.selectAllElements("SELECT"), "A");
    bind.accept(ViewportMenus.selectAllElements("DESELECT"), "alt+A");
    bind.accept(ViewportMenus.selectAllElements("INVERT"), "ctrl+I");
  }

  private static void bindEditingKeys(BiConsumer<Call, String> bind) {
    bind.accept(Call.of("wm.call_menu").set("id", "view3d.add"), "shift+A");
    bind.accept(Call.of("transform.translate"), "G");
    bind.accept(Call.of("transform.rotate"), "R");
    bind.accept(Call.of("transform.resize"), "S");
    bind.accept(ViewportMenus.clear("LOCATION"), "alt+G");
    bind.accept(ViewportMenus.clear("ROTATION"), "alt+R");
    bind.accept(ViewportMenus.clear("SCALE"), "alt+S");
    bind.accept(Call.of("object.duplicate_move"), "shift+D");
    bind.accept(Call.of("object.delete"), "X Delete");
    bind.accept(Call.of("object.rename"), "F2");
    bind.accept(Call.of("object.parent_set"), "ctrl+P");
    bind.accept(Call.of("object.parent_clear"), "alt+P");
    bind.accept(Call.of("object.hide_view_set"), "H");
    bind.accept(Call.of("object.hide_view_clear"), "alt+H");
    bind.accept(ViewportMenus.selectAll("SELECT"), "A");
    bind.accept(ViewportMenus.selectAll("DESELECT"), "alt+A");
    bind.accept(ViewportMenus.selectAll("INVERT"), "ctrl+I");
    bind.accept(ViewportMenus.CURSOR_TO_ORIGIN, "shift+C");
  }

  private static void bindMouseButtons(BiConsumer<Call, String> bind) {
    bind.accept(Call.of(Navigation.Compass.class), "LeftMouse");
    for (Call pick : List.of(Call.of(PickElements.class), Call.of(PointerOperators.Pick.class))) {
      bind.accept(pick, "LeftMouse");
      bind.accept(
          pick.set(PointerOperators.Pick.MODE, PointerOperators.Pick.Mode.ADD), "shift+LeftMouse");
      bind.accept(
          pick.set(PointerOperators.Pick.MODE, PointerOperators.Pick.Mode.SUBTRACT),
          "ctrl+LeftMouse");
    }
    bind.accept(Call.of(PointerOperators.PlaceCursor.class), "shift+RightMouse");
    bind.accept(Call.of("wm.call_menu").set("id", "view3d.object"), "RightMouse");
    bind.accept(Call.of(Navigation.Orbit.class), "MiddleMouse alt+LeftMouse");
    bind.accept(Call.of(Navigation.Pan.class), "shift+MiddleMouse alt+shift+LeftMouse");
    bind.accept(Call.of(Navigation.Zoom.class), "ctrl+MiddleMouse ctrl+alt+LeftMouse");
  }

  private static void bindViewKeys(BiConsumer<Call, String> bind) {
    bind.accept(
        Call.of(Navigation.Zoom.class).set(Navigation.Zoom.FACTOR, ZOOM_STEP),
        "WheelUp Plus Equals");
    bind.accept(
        Call.of(Navigation.Zoom.class).set(Navigation.Zoom.FACTOR, 1 / ZOOM_STEP),
        "WheelDown Minus");
    for (String step : List.of("4 1 0", "6 -1 0", "8 0 1", "2 0 -1")) {
      int[] parts = Stream.of(step.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      bind.accept(
          Call.of(Navigation.Orbit.class)
              .set(Navigation.Orbit.RIGHT, parts[1] * ORBIT_STEP)
              .set(Navigation.Orbit.DOWN, parts[2] * ORBIT_STEP),
          digit("", parts[0]));
      bind.accept(
          Call.of(Navigation.Pan.class)
              .set(Navigation.Pan.RIGHT, parts[1] * PAN_STEP)
              .set(Navigation.Pan.DOWN, parts[2] * PAN_STEP),
          digit("ctrl+", parts[0]));
    }
    bind.accept(ViewportMenus.from(ViewDirection.FRONT), digit("", 1));
    bind.accept(ViewportMenus.from(ViewDirection.BACK), digit("ctrl+", 1));
    bind.accept(ViewportMenus.from(ViewDirection.RIGHT), digit("", 3));
    bind.accept(ViewportMenus.from(ViewDirection.LEFT), digit("ctrl+", 3));
    bind.accept(ViewportMenus.from(ViewDirection.TOP), digit("", 7));
    bind.accept(ViewportMenus.from(ViewDirection.BOTTOM), digit("ctrl+", 7));
    bind.accept(Call.of(Navigation.Projection.class), digit("", 5));
    bind.accept(ViewportMenus.FRAME_SELECTED, "Period");
    bind.accept(Call.of(Navigation.Frame.class), "Home");
    bind.accept(ViewportMenus.toggle(Viewport.WIREFRAME), "shift+Z");
    bind.accept(ViewportMenus.toggle(Viewport.XRAY), "alt+Z");
    bind.accept(ViewportMenus.toggle(Viewport.GUIDES), "alt+shift+Z");
  }

  private static String digit(String modifier, int digit) {
    return modifier + "Numpad" + digit + " " + modifier + digit;
  }
}
