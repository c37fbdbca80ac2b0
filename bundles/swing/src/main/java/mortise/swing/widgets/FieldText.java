package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import mortise.api.operator.Call;
import mortise.data.Numbers;
import mortise.wm.layout.Widget;

/** A field's value as the text that is shown and typed. */
final class FieldText {
  private FieldText() {}

  static String of(Widget.Input input) {
    if (input.value() instanceof Number number) {
      return Numbers.show(number, input.scale().unit(), input.scale().precision());
    }
    if (input.value() instanceof List<?> color) {
      return color.stream()
          .map(
              part ->
                  HexFormat.of()
                      .withUpperCase()
                      .toHexDigits((byte) Math.round((Double) part * 255)))
          .collect(joining("", "#", ""));
    }
    return input.value().toString();
  }

  /** The call that sets what was typed. */
  static Call set(Widget.Input input, String typed) {
    return input.set(
        input.value() instanceof Number ? Numbers.typed(typed, input.scale().unit()) : typed);
  }
}
