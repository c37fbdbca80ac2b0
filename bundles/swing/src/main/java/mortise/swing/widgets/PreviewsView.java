package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.PlainText;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.swing.look.Thumbnails;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Widget;

/** Shows the items of an enum or flag set as a grid of pictures, with as many columns as fit. */
final class PreviewsView implements WidgetView {
  private static final int PICTURE = 64;
  private static final int MARGIN = 6;
  private static final int LABEL_HEIGHT = 20;

  private final ViewContext context;
  private final List<Tile> tiles = new ArrayList<>();
  private final JPanel panel =
      new JPanel(null) {
        @Override
        public void doLayout() {
          int columns = columnsIn(getWidth());
          for (int i = 0; i < tiles.size(); i++) {
            int left = i % columns * (getWidth() + gap()) / columns;
            int right = (i % columns + 1) * (getWidth() + gap()) / columns - gap();
            tiles
                .get(i)
                .setBounds(left, i / columns * (tileHeight() + gap()), right - left, tileHeight());
          }
        }
      };
  private double scale = 1;

  PreviewsView(ViewContext context) {
    this.context = context;
    panel.setOpaque(false);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    scale = widget.look().height();
    List<Widget> choices = MenuEntries.choices((Widget.Input) widget);
    while (tiles.size() > choices.size()) {
      panel.remove(tiles.remove(tiles.size() - 1));
    }
    for (int i = 0; i < choices.size(); i++) {
      Widget.Action choice = (Widget.Action) choices.get(i);
      if (i == tiles.size()) {
        tiles.add(new Tile(choice));
        panel.add(tiles.get(i));
      }
      tiles.get(i).update(choice);
    }
    panel.getAccessibleContext().setAccessibleName(widget.name());
    panel.revalidate();
  }

  /** Asks for three columns, so that the field's label goes above the grid where room is short. */
  @Override
  public int width() {
    return Math.min(3, Math.max(1, tiles.size())) * (tileWidth() + gap()) - gap();
  }

  @Override
  public int heightFor(int width) {
    int rows = (tiles.size() + columnsIn(width) - 1) / columnsIn(width);
    return Math.max(Theme.rowHeight(Look.PLAIN), rows * (tileHeight() + gap()) - gap());
  }

  private int columnsIn(int width) {
    return Math.max(1, (width + gap()) / (tileWidth() + gap()));
  }

  private int pictureSize() {
    return Theme.px(PICTURE * scale);
  }

  private int tileWidth() {
    return pictureSize() + 2 * Theme.px(MARGIN);
  }

  private int tileHeight() {
    return pictureSize() + Theme.px(MARGIN + LABEL_HEIGHT);
  }

  private static int gap() {
    return Theme.px(3);
  }

  private final class Tile extends PushButton {
    private Widget.Action choice;

    Tile(Widget.Action first) {
      choice = first;
      addActionListener(event -> ControlActions.press(context, choice, this));
    }

    void update(Widget.Action next) {
      if (!next.look().equals(choice.look())) {
        repaint();
      }
      choice = next;
      show(next.text(), next.look(), next.on());
      setSelected(next.on());
      ControlActions.describe(next, this);
    }

    @Override
    protected void paintContent(Graphics g) {
      int size = pictureSize();
      int width = Math.min(PlainText.widthOf(this, getText()), getWidth() - Theme.px(4));
      PlainText.paint(
          this,
          g,
          getText(),
          new Rectangle(
              (getWidth() - width) / 2, size + Theme.px(MARGIN), width + 1, Theme.px(LABEL_HEIGHT)),
          SwingConstants.LEFT);
      Graphics2D square =
          (Graphics2D) g.create((getWidth() - size) / 2, Theme.px(MARGIN), size, size);
      paintPicture(square, size);
      square.dispose();
    }

    private void paintPicture(Graphics2D g, int size) {
      String icon = choice.look().icon();
      int pixels = (int) Math.max(1, Math.round(size * g.getTransform().getScaleX()));
      Optional<Image> picture =
          Thumbnails.isFile(icon) ? Thumbnails.of(icon, pixels, this) : Optional.empty();
      if (picture.isPresent()) {
        g.scale((double) size / pixels, (double) size / pixels);
        g.drawImage(
            picture.get(),
            (pixels - picture.get().getWidth(null)) / 2,
            (pixels - picture.get().getHeight(null)) / 2,
            null);
      } else if (!icon.isEmpty()) {
        g.scale((double) size / NamedIcon.size(), (double) size / NamedIcon.size());
        NamedIcon.named(icon).paint(g, 0, NamedIcon.size() / 2);
      }
    }
  }
}
