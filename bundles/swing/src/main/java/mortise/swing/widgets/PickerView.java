package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Palette;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.wm.model.ColorParts;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Widget;

/**
 * A button that shows a value, and opens a menu, a search box or the colour picker for choosing
 * another value.
 */
final class PickerView implements WidgetView {
  /** An enum with more items than this opens a search box in place of a menu. */
  private static final int MAX_IN_MENU = 25;

  private final ViewContext context;
  private final PushButton button =
      new PushButton() {
        @Override
        protected void paintContent(Graphics g) {
          if (input.kind() == PropertyInfo.Kind.COLOR) {
            paintSwatch(
                this,
                g,
                Palette.of((List<?>) input.value()),
                input.look().enabled() && input.look().active());
            ControlPainter.paintOutline(
                this,
                g,
                isFocusOwner(),
                Optional.of(input.look().alert() ? Palette.ERROR : Palette.LINE));
          } else {
            super.paintContent(g);
          }
        }
      };
  private Widget.Input input;

  PickerView(ViewContext context, Widget.Input first) {
    this.context = context;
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
    button.show(
        text.isEmpty() ? context.host().appearance().translate("None") : text,
        input.look().orElse(icon, ""),
        false);
    ControlActions.describe(input, button);
  }

  private void open() {
    if (input.kind() == PropertyInfo.Kind.COLOR) {
      context.openers().openColorPicker(button, () -> input);
    } else if (input.style() == Widget.Style.ICON) {
      search(
          () ->
              Stream.concat(
                  Stream.of(new EnumItem("", "None", "close", "")),
                  NamedIcon.names().map(name -> new EnumItem(name, name, name, ""))),
          item -> input.set(item.id()));
    } else if (input.style() == Widget.Style.SEARCH) {
      List<EnumItem> candidates = context.popups().candidatesFor(input).toList();
      search(candidates::stream, item -> input.set(item.id()));
    } else if (input.items().size() > MAX_IN_MENU) {
      search(() -> input.items().stream(), item -> input.pick(item));
    } else {
      context.openers().openMenu(button, () -> MenuEntries.choices(input));
    }
  }

  private void search(Supplier<Stream<EnumItem>> items, Function<EnumItem, Call> call) {
    context
        .openers()
        .openSearch(
            button,
            words ->
                SearchRow.matching(
                    items.get(),
                    words,
                    item -> ControlActions.set(context, call.apply(item), button)));
  }

  /** Fills a control with a colour, over a chequerboard that shows the colour's transparency. */
  private static void paintSwatch(JComponent on, Graphics graphics, Color color, boolean strong) {
    int cell = Theme.px(6);
    var tile = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 4; i++) {
      Color below = i == 0 || i == 3 ? Color.GRAY : Color.LIGHT_GRAY;
      Color seen = ColorFunctions.mix(new Color(color.getRGB()), below, color.getAlpha() / 255f);
      tile.setRGB(
          i % 2, i / 2, ColorFunctions.mix(seen, Palette.CARD.get(), strong ? 1 : 0.5f).getRGB());
    }
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setPaint(new TexturePaint(tile, new Rectangle(2 * cell, 2 * cell)));
    g.fill(ControlPainter.shapeOf(on));
    g.dispose();
  }
}
