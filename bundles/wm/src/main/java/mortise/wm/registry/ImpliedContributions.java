package mortise.wm.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mortise.api.keymap.KeymapItem;
import mortise.api.operator.Call;
import mortise.api.ui.Append;

/**
 * Makes the draw function and the keymap items that an operator's {@code menus} and {@code keys}
 * stand for. They come from the service properties alone, so they load no class of the add-on.
 */
final class ImpliedContributions {
  private ImpliedContributions() {}

  static List<Contribution<?>> of(Contribution<?> operator) {
    if (!operator.role().equals(Role.OPERATOR)) {
      return List.of();
    }
    List<String> menus = operator.texts("menus");
    List<String> keys = operator.texts("keys");
    var implied = new ArrayList<Contribution<?>>();
    if (!menus.isEmpty()) {
      implied.add(
          operator.implying(
              Role.DRAW_FUNCTION,
              Map.of(Append.PREFIX_ + "append", menus.toArray(String[]::new)),
              (context, layout) -> layout.operator(operator.id())));
    }
    if (!keys.isEmpty()) {
      String keymap = operator.text("keymap").isEmpty() ? "window" : operator.text("keymap");
      implied.add(
          operator.implying(
              Role.KEYMAP_ITEMS,
              Map.of(),
              () ->
                  keys.stream()
                      .map(key -> KeymapItem.of(keymap, key, Call.of(operator.id())))
                      .toList()));
    }
    return implied;
  }
}
