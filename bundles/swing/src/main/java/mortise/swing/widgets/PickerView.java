package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import java.awt.Graphics;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.swing.look.Glyph;
import mortise.swing.look.Palette;
import mortise.swing.look.PushButton;
import mortise.swing.look.Surface;
import mortise.swing.popups.ColorPicker;
import mortise.swing.popups.Menus;
import mortise.swing.popups.SearchBox;
import mortise.wm.WindowManager;
import mortise.wm.model.ColorParts;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Widget;
import mortise.wm.model.WordSearch;

/**
 * A button that shows a value and opens the way to pick another: a menu, a search or the colour
 * picker.
 */
final class PickerView implements View {
  /** An enum with more items than this is searched. */
  private static final int MAX_IN_MENU = 25;

  private final WindowManager host;
  private final PushButton button =
      new PushButton() {
        @Override
        protected void paintFace(Graphics g) {
          if (input.kind() == PropertyInfo.Kind.COLOR) {
            ColorPicker.paintSwatch(
                this,
                g,
                Palette.of((List<?>) input.value()),
                input.look().enabled() && input.look().active());
            Surface.outline(
                this,
                g,
                isFocusOwner(),
                Optional.of(input.look().alert() ? Palette.ERROR : Palette.LINE));
          } else {
            super.paintFace(g);
          }
        }
      };
  private Widget.Input input;

  PickerView(WindowManager host, Widget.Input first) {
    this.host = host;
    this.input = first;
    button.addArrow();
    button.addActionListener(event -> open());
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void update(Widget widget) {
    input = (Widget.Input) widget;
    List<EnumItem> chosen = input.items().stream().filter(input::has).toList();
    String text =
        input.kind() == PropertyInfo.Kind.STRING || input.style() == Widget.Style.SEARCH
            ? input.value().toString()
            : input.kind() == PropertyInfo.Kind.COLOR
                ? ColorParts.hex(input)
                : chosen.stream().map(EnumItem::label).collect(joining(", "));
    String icon =
        input.style() == Widget.Style.SEARCH
            ? "magnify"
            : input.style() == Widget.Style.ICON
                ? text
                : chosen.size() == 1 ? chosen.get(0).icon() : "";
    button.show(text.isEmpty() ? "None" : text, input.look().orElse(icon, ""), false);
    Invocation.explain(input, button);
  }

  private void open() {
    if (input.kind() == PropertyInfo.Kind.COLOR) {
      ColorPicker.openBelow(host, button, () -> input);
    } else if (input.style() == Widget.Style.ICON) {
      search(
          () ->
              Stream.concat(
                  Stream.of(new EnumItem("", "None", "close", "")),
                  Glyph.names().map(name -> new EnumItem(name, name, name, ""))),
          item -> input.set(item.id()));
    } else if (input.style() == Widget.Style.SEARCH) {
      search(
          () ->
              Stream.concat(
                  Stream.of(new EnumItem("", "None", "close", "")),
                  host.searchCandidates().of(input)),
          item -> input.set(item.id()));
    } else if (input.items().size() > MAX_IN_MENU) {
      search(() -> input.items().stream(), item -> input.pick(item));
    } else {
      Menus.openBelow(host, button, () -> MenuEntries.choices(input));
    }
  }

  private void search(Supplier<Stream<EnumItem>> items, Function<EnumItem, Call> call) {
    SearchBox.openBelow(
        button,
        words ->
            items
                .get()
                .filter(item -> WordSearch.holdsAll(item.label(), words))
                .sorted(Comparator.comparingInt(item -> WordSearch.rank(item.label(), words)))
                .map(
                    item ->
                        new SearchBox.Row(
                            item.label(),
                            "",
                            "",
                            Look.PLAIN.orElse(item.icon(), ""),
                            item.description(),
                            () -> Invocation.set(host, call.apply(item), button))));
  }
}
