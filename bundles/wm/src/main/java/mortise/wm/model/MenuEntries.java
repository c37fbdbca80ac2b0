package mortise.wm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;

/** Turns any widgets into the flat entries that menus, pies and the search show. */
public final class MenuEntries {
  private MenuEntries() {}

  /**
   * Groups give way to their content. A boolean becomes a tick, and an enum a choice in place or in
   * a sub-menu. Other fields stay.
   */
  public static List<Widget> of(List<Widget> widgets) {
    return tidy(widgets.stream().flatMap(MenuEntries::entries).toList());
  }

  /** With no separator at an end or beside another. */
  public static List<Widget> tidy(List<Widget> widgets) {
    var entries = new ArrayList<Widget>();
    boolean divide = false;
    for (Widget entry : widgets) {
      if (entry instanceof Widget.Separator) {
        divide = !entries.isEmpty();
      } else {
        if (divide) {
          entries.add(new Widget.Separator());
        }
        entries.add(entry);
        divide = false;
      }
    }
    return entries;
  }

  /** A choice for each item of an enum or flag set. */
  public static List<Widget> choices(Widget.Input input) {
    Widget.Sign sign =
        input.kind() == PropertyInfo.Kind.FLAGS ? Widget.Sign.TICK : Widget.Sign.RADIO;
    return input.items().stream()
        .map(
            item ->
                entry(
                    item.label(),
                    input.look().ofParts().orElse(item.icon(), item.description()),
                    input.pick(item),
                    sign,
                    input.has(item)))
        .toList();
  }

  private static Stream<Widget> entries(Widget widget) {
    if (widget instanceof Widget.Input input && input.value() instanceof Boolean on) {
      return Stream.of(entry(input.name(), input.look(), input.set(!on), Widget.Sign.TICK, on));
    }
    if (widget instanceof Widget.Input input
        && (input.kind() == PropertyInfo.Kind.ENUM || input.kind() == PropertyInfo.Kind.FLAGS)) {
      return input.style() == Widget.Style.EXPANDED
          ? choices(input).stream()
          : Stream.of(
              new Widget.Opener(
                  input.name(),
                  input.look(),
                  input.name(),
                  Widget.Target.ENTRIES,
                  "",
                  choices(input)));
    }
    if (widget instanceof Widget.Item item) {
      return Stream.of(
          entry(item.text(), Look.PLAIN, item.select(), Widget.Sign.RADIO, item.active()));
    }
    boolean holder =
        widget instanceof Widget.Group
            || widget instanceof Widget.Vector
            || widget instanceof Widget.Section
            || widget instanceof Widget.Listing
            || widget instanceof Widget.Spacer;
    return holder ? widget.children().stream().flatMap(MenuEntries::entries) : Stream.of(widget);
  }

  private static Widget entry(String text, Look look, Call call, Widget.Sign sign, boolean on) {
    return new Widget.Action(text, look, text, call, "", Optional.empty(), sign, on, "", List.of());
  }
}
