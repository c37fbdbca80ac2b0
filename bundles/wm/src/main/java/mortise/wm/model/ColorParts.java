package mortise.wm.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.property.PropertyInfo;

/** Builds the fields of a colour picker. */
public final class ColorParts {
  private static final List<String> NAMES = List.of("Red", "Green", "Blue", "Alpha");

  private ColorParts() {}

  /** Returns a slider for each channel, and a text field for the whole colour. */
  public static List<Widget> of(Widget.Input color) {
    List<Widget> sliders =
        IntStream.range(0, NAMES.size())
            .<Widget>mapToObj(
                index ->
                    part(
                        color,
                        NAMES.get(index),
                        "[" + index + "]",
                        Widget.Style.SLIDER,
                        ((List<?>) color.value()).get(index)))
            .toList();
    return List.of(
        new Widget.Group(Widget.Flow.GRID, Look.PLAIN, true, 2, sliders),
        new Widget.Group(
            Widget.Flow.ROW,
            Look.PLAIN,
            false,
            0,
            List.of(part(color, "Hex", "", Widget.Style.PLAIN, hex(color)))));
  }

  /** Formats the colour as {@code #RRGGBB}, with two more digits if it is not opaque. */
  public static String hex(Widget.Input color) {
    String digits =
        ((List<?>) color.value())
            .stream()
                .map(part -> "%02X".formatted(Math.round((Double) part * 255)))
                .collect(joining());
    return "#" + (digits.endsWith("FF") ? digits.substring(0, 6) : digits);
  }

  private static Widget part(
      Widget.Input color, String name, String suffix, Widget.Style style, Object value) {
    return new Widget.Input(
        name,
        Look.PLAIN,
        name,
        color.path() + suffix,
        suffix.isEmpty() ? Widget.Lifetime.DOCUMENT : color.lifetime(),
        suffix.isEmpty() ? PropertyInfo.Kind.STRING : PropertyInfo.Kind.FLOAT,
        style,
        value,
        List.of(),
        color.number(),
        "",
        Optional.empty());
  }
}
