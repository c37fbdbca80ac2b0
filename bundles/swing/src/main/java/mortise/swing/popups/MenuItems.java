package mortise.swing.popups;

import java.awt.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.ActionMap;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.MenuItemStyle;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Chord;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Widget;

/** Makes the Swing components for the entries of one menu. */
public final class MenuItems {
  private final ViewContext context;
  private final JComponent menu;
  private final Supplier<List<Widget>> drawing;
  private final Runnable onChoice;

  /**
   * Creates the factory.
   *
   * @param menu the menu, which gives the entries their location and their window
   * @param drawing draws the menu's entries
   * @param onChoice runs when the user has chosen an entry. Swing has then toggled its check mark,
   *     so the entries must be made again.
   */
  public MenuItems(
      ViewContext context, JComponent menu, Supplier<List<Widget>> drawing, Runnable onChoice) {
    this.context = context;
    this.menu = menu;
    this.drawing = drawing;
    this.onChoice = onChoice;
  }

  /** Acts on an entry that the user has chosen. */
  public void choose(Widget entry) {
    onChoice.run();
    if (entry instanceof Widget.Action action) {
      ControlActions.run(context, action, menu);
    } else {
      PopupStack.ofWindowContaining(menu)
          .ifPresent(
              popupStack ->
                  SwingMenus.choose(context, popupStack, context.locationOf(menu), entry, drawing));
    }
  }

  /** Creates the component that shows an entry in a menu. */
  public JComponent componentOf(Widget entry) {
    if (entry instanceof Widget.Separator) {
      return new JPopupMenu.Separator();
    }
    if (entry instanceof Widget.Opener opener && opener.target() != Widget.Target.PANEL) {
      JMenu inner =
          SwingMenus.createMenu(
              context,
              () ->
                  opener.target() == Widget.Target.MENU
                      ? context.popups().menu(opener.id())
                      : latestEntriesOf(opener));
      MenuItemStyle.apply(inner, opener.name(), opener.look());
      return inner;
    }
    if (entry instanceof Widget.Action
        || entry instanceof Widget.Input
        || entry instanceof Widget.Opener) {
      return itemOf(entry);
    }
    boolean fault = entry instanceof Widget.Fault;
    var label = new TextLabel(1);
    label.setInset(Theme.px(8));
    label.show(
        PlainText.truncate(
            entry.text(), fault ? MenuItemStyle.MAX_TEXT / 2 : MenuItemStyle.MAX_TEXT),
        fault ? "alert-circle-outline" : entry.look().icon(),
        (fault || entry.look().alert() ? Palette.ERROR : Palette.DIM).get());
    label.setToolTipText(PlainText.tooltip(label, fault ? entry.text() : entry.look().tooltip()));
    label.setMaximumSize(new Dimension(Short.MAX_VALUE, label.getPreferredSize().height));
    return label;
  }

  /**
   * Draws the current entries of a sub-menu that has no id. A field that was opened from such a
   * sub-menu stays open after the menus have closed, and must keep showing its current value.
   */
  private List<Widget> latestEntriesOf(Widget.Opener opener) {
    return MenuEntries.of(drawing.get()).stream()
        .filter(now -> now instanceof Widget.Opener other && other.name().equals(opener.name()))
        .min(Comparator.comparing(now -> !now.equals(opener)))
        .map(now -> ((Widget.Opener) now).entries())
        .orElse(List.of());
  }

  private JMenuItem itemOf(Widget entry) {
    JMenuItem item;
    if (entry instanceof Widget.Action action) {
      item =
          switch (action.sign()) {
            case NONE -> new JMenuItem();
            case RADIO -> new JRadioButtonMenuItem("", action.on());
            case TICK, PRESSED -> new JCheckBoxMenuItem("", action.on());
          };
      MenuItemStyle.apply(item, action.name(), ControlActions.lookOf(action));
      ControlActions.describe(action, item);
      if (!action.shortcut().isEmpty()
          && !Chord.MOUSE.contains(Chord.parse(action.shortcut()).key())) {
        item.setAccelerator(KeyStrokes.strokeOf(Chord.parse(action.shortcut())));
        // The entry only displays its shortcut. The keymaps handle the key.
        item.setActionMap(new ActionMap());
      }
    } else {
      item = new JMenuItem();
      MenuItemStyle.apply(item, entry.name() + "\u2026", entry.look());
    }
    ComponentLocations.mark(item, entry);
    item.addActionListener(event -> choose(entry));
    return item;
  }
}
