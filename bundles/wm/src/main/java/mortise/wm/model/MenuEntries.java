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
   * Flattens widgets into entries. A group is replaced by its content. A boolean field becomes an
   * entry with a tick, and an enum becomes one entry for each item, in place or in a sub-menu.
   * Other fields are left as they are.
   */
  public static List<Widget> of(List<Widget> widgets) {
    return tidy(widgets.stream().flatMap(MenuEntries::entries).toList());
  }

  /** Removes separators at either end, and merges separators that are next to each other. */
  public static List<Widget> tidy(List<Widget> widgets) {
    var entries = new ArrayList<Widget>();
    boolean separatorDue = false;
    for (Widget entry : widgets) {
      if (entry instanceof Widget.Separator) {
        separatorDue = !entries.isEmpty();
      } else {
        if (separatorDue) {
          entries.add(new Widget.Separator());
        }
        entries.add(entry);
        separatorDue = false;
      }
    }
    return entries;
  }

  /** Returns an entry for each item of an enum or flag set. */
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
    if (widget instanceof Widget.Vector column && column.isHeading()) {
      return Stream.concat(Stream.of(Widget.Label.dimmed(column.text())), entries(column.parts()));
    }
    if (widget instanceof Widget.Item item) {
      return Stream.of(
          entry(item.text(), Look.PLAIN, item.select(), Widget.Sign.RADIO, item.active()));
    }
    return hasNoEntry(widget)
        ? widget.children().stream().flatMap(MenuEntries::entries)
        : Stream.of(widget);
  }

  /** Whether a menu shows only a widget's children, if it has any. */
  private static boolean hasNoEntry(Widget widget) {
    return widget instanceof Widget.Group
        || widget instanceof Widget.Vector
        || widget instanceof Widget.Section
        || widget instanceof Widget.Listing
        || widget instanceof Widget.Image
        || widget instanceof Widget.Custom
        || widget instanceof Widget.Spacer;
  }

  private static Widget entry(String text, Look look, Call call, Widget.Sign sign, boolean on) {
    return new Widget.Action(text, look, text, call, "", Optional.empty(), sign, on, "", List.of());
  }
}
