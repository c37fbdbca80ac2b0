package mortise.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.viewport.Viewport;
import org.osgi.service.component.annotations.Component;

/**
 * The viewport's keys. Each that needs a middle button or a number pad has a second that does not.
 */
@Component
public final class Keys implements KeymapItems {
  private static final double ZOOM = 1.2;
  private static final double TURN = Math.toRadians(15);
  private static final int SLIDE = 40;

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
                                Viewport.EDITOR + (key.matches(".*(Mouse|Wheel).*") ? ".main" : ""),
                                key,
                                call)));
    editing(bind);
    pointing(bind);
    viewing(bind);
    return items;
  }

  private static void editing(BiConsumer<Call, String> bind) {
    bind.accept(Call.of("wm.call_menu").set("id", "view3d.add"), "shift+A");
    bind.accept(Call.of("transform.translate"), "G");
    bind.accept(Call.of("transform.rotate"), "R");
    bind.accept(Call.of("transform.resize"), "S");
    bind.accept(Menus.clear("LOCATION"), "alt+G");
    bind.accept(Menus.clear("ROTATION"), "alt+R");
    bind.accept(Menus.clear("SCALE"), "alt+S");
    bind.accept(Call.of("object.duplicate_move"), "shift+D");
    bind.accept(Call.of("object.delete"), "X Delete");
    bind.accept(Call.of("object.rename"), "F2");
    bind.accept(Call.of("object.hide_view_set"), "H");
    bind.accept(Call.of("object.hide_view_clear"), "alt+H");
    bind.accept(Menus.selectAll("SELECT"), "A");
    bind.accept(Menus.selectAll("DESELECT"), "alt+A");
    bind.accept(Menus.selectAll("INVERT"), "ctrl+I");
    bind.accept(Menus.CURSOR_TO_ORIGIN, "shift+C");
  }

  private static void pointing(BiConsumer<Call, String> bind) {
    Call pick = Call.of(Pointing.Pick.class);
    bind.accept(Call.of(Navigation.Compass.class), "LeftMouse");
    bind.accept(pick, "LeftMouse");
    bind.accept(pick.set(Pointing.Pick.MODE, Pointing.Pick.Mode.ADD), "shift+LeftMouse");
    bind.accept(pick.set(Pointing.Pick.MODE, Pointing.Pick.Mode.SUBTRACT), "ctrl+LeftMouse");
    bind.accept(Call.of(Pointing.PlaceCursor.class), "shift+RightMouse");
    bind.accept(Call.of("wm.call_menu").set("id", "view3d.object"), "RightMouse");
    bind.accept(Call.of(Navigation.Orbit.class), "MiddleMouse alt+LeftMouse");
    bind.accept(Call.of(Navigation.Pan.class), "shift+MiddleMouse alt+shift+LeftMouse");
    bind.accept(Call.of(Navigation.Zoom.class), "ctrl+MiddleMouse ctrl+alt+LeftMouse");
  }

  private static void viewing(BiConsumer<Call, String> bind) {
    bind.accept(
        Call.of(Navigation.Zoom.class).set(Navigation.Zoom.FACTOR, ZOOM), "WheelUp Plus Equals");
    bind.accept(
        Call.of(Navigation.Zoom.class).set(Navigation.Zoom.FACTOR, 1 / ZOOM), "WheelDown Minus");
    for (String step : List.of("4 1 0", "6 -1 0", "8 0 1", "2 0 -1")) {
      int[] parts = Stream.of(step.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      bind.accept(
          Call.of(Navigation.Orbit.class)
              .set(Navigation.Orbit.RIGHT, parts[1] * TURN)
              .set(Navigation.Orbit.DOWN, parts[2] * TURN),
          digit("", parts[0]));
      bind.accept(
          Call.of(Navigation.Pan.class)
              .set(Navigation.Pan.RIGHT, parts[1] * SLIDE)
              .set(Navigation.Pan.DOWN, parts[2] * SLIDE),
          digit("ctrl+", parts[0]));
    }
    bind.accept(Menus.from(Side.FRONT), digit("", 1));
    bind.accept(Menus.from(Side.BACK), digit("ctrl+", 1));
    bind.accept(Menus.from(Side.RIGHT), digit("", 3));
    bind.accept(Menus.from(Side.LEFT), digit("ctrl+", 3));
    bind.accept(Menus.from(Side.TOP), digit("", 7));
    bind.accept(Menus.from(Side.BOTTOM), digit("ctrl+", 7));
    bind.accept(Call.of(Navigation.Projection.class), digit("", 5));
    bind.accept(Menus.FRAME_SELECTED, "Period");
    bind.accept(Call.of(Navigation.Frame.class), "Home");
    bind.accept(Menus.toggle(Viewport.WIREFRAME), "shift+Z");
    bind.accept(Menus.toggle(Viewport.XRAY), "alt+Z");
    bind.accept(Menus.toggle(Viewport.GUIDES), "alt+shift+Z");
  }

  private static String digit(String modifier, int digit) {
    return modifier + "Numpad" + digit + " " + modifier + digit;
  }
}
