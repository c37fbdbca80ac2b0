package mortise.swing.look;

import javax.swing.JMenuItem;
import mortise.wm.model.Look;

/** Makes the entries of menus and the menus of a menu bar look alike. */
public final class MenuItemStyle {
  /** The most characters that a menu entry shows. */
  public static final int MAX_TEXT = 80;

  private MenuItemStyle() {}

  /** Gives a menu entry or a menu its text, icon, colour and enabled state. */
  public static void apply(JMenuItem item, String text, Look look) {
    item.setText(PlainText.line(PlainText.truncate(text, MAX_TEXT)));
    item.setIcon(NamedIcon.of(look.icon()));
    item.setEnabled(look.enabled());
    // An ordinary entry keeps the colours of an application's look and feel.
    if (Theme.ofApplication().isEmpty() || look.alert() || !look.active()) {
      item.setForeground(Palette.textOf(look));
    }
  }
}
