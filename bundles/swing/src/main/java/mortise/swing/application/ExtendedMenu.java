package mortise.swing.application;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.MenuItemStyle;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.PlainText;
import mortise.swing.popups.MenuItems;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/** Keeps the add-ons' entries at both ends of one of the application's menus or tool bars. */
final class ExtendedMenu implements Attachment, PopupMenuListener {
  private final ViewContext context;
  private final JComponent container;

  private final UiLocation location;
  private final End first;
  private final End last;

  /** The entries at one end. Their components are made again only when they have changed. */
  private final class End {
    private final Supplier<List<Widget>> drawing;
    private final MenuItems items;
    private @Nullable List<Widget> shown;
    private List<JComponent> components = List.of();

    End(Supplier<List<Widget>> entries) {
      drawing = entries;
      items = new MenuItems(context, container, entries, () -> shown = null);
    }

    /** Returns whether the components have changed. */
    boolean redraw(boolean atStart) {
      List<Widget> entries = withBoundary(context.popups().drawAt(location, drawing), atStart);
      if (entries.equals(shown)) {
        return false;
      }
      clear();
      shown = entries;
      components =
          entries.stream()
              .map(
                  entry ->
                      container instanceof JToolBar
                          ? toolOf(entry, items)
                          : items.componentOf(entry))
              .toList();
      return true;
    }

    void clear() {
      components.forEach(container::remove);
      components = List.of();
      shown = null;
    }
  }

  ExtendedMenu(ViewContext context, JComponent menu, String id) {
    this.context = context;
    this.container = menu instanceof JMenu inBar ? inBar.getPopupMenu() : menu;

    // By custom, a menu's id starts with that of its editor.
    this.location = UiLocation.in(0, id.replaceFirst("\\..*", ""));
    this.first = new End(() -> context.popups().prependedTo(id));
    this.last = new End(() -> context.popups().appendedTo(id));
    ComponentLocations.mark(container, location);
    if (container instanceof JPopupMenu popup) {
      popup.addPopupMenuListener(this);
    }
  }

  @Override
  public JComponent component() {
    return container;
  }

  @Override
  public void redraw() {
    boolean changed = first.redraw(true);
    changed |= last.redraw(false);
    List<java.awt.Component> present = List.of(container.getComponents());
    var wanted = new ArrayList<java.awt.Component>(first.components);
    present.stream()
        .filter(own -> !first.components.contains(own) && !last.components.contains(own))
        .forEach(wanted::add);
    wanted.addAll(last.components);
    // The application may have added or removed entries of its own meanwhile.
    if (changed || !wanted.equals(present)) {
      for (int at = 0; at < first.components.size(); at++) {
        container.remove(first.components.get(at));
        container.add(first.components.get(at), at);
      }
      last.components.forEach(container::add);
      layOut();
    }
  }

  @Override
  public void clear() {
    first.clear();
    last.clear();
    layOut();
  }

  @Override
  public void detach() {
    clear();
    container.putClientProperty(UiLocation.class, null);
    if (container instanceof JPopupMenu popup) {
      popup.removePopupMenuListener(this);
    }
  }

  /** The application's model may have changed without its telling the host. */
  @Override
  public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
    TextEditing.commitFocused();
    redraw();
  }

  @Override
  public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

  @Override
  public void popupMenuCanceled(PopupMenuEvent event) {}

  private void layOut() {
    if (container instanceof JPopupMenu popup && popup.isShowing()) {
      popup.pack();
    }
    container.revalidate();
    container.repaint();
  }

  /**
   * Flattens widgets into entries, and keeps a separator that parts them from the application's
   * own.
   */
  private static List<Widget> withBoundary(List<Widget> widgets, boolean atStart) {
    var entries = new ArrayList<>(MenuEntries.of(widgets));
    if (!entries.isEmpty()
        && widgets.get(atStart ? widgets.size() - 1 : 0) instanceof Widget.Separator separator) {
      entries.add(atStart ? entries.size() : 0, separator);
    }
    return entries;
  }

  private static JComponent toolOf(Widget entry, MenuItems items) {
    if (entry instanceof Widget.Separator) {
      return new JToolBar.Separator();
    }
    if (!(entry instanceof Widget.Action
        || entry instanceof Widget.Input
        || entry instanceof Widget.Opener)) {
      return new JLabel(PlainText.line(PlainText.truncate(entry.text(), MenuItemStyle.MAX_TEXT)));
    }
    Look look =
        entry instanceof Widget.Action action ? ControlActions.lookOf(action) : entry.look();
    String name = entry.name();
    AbstractButton button =
        entry instanceof Widget.Action action && action.sign() != Widget.Sign.NONE
            ? new JToggleButton("", action.on())
            : new JButton();
    button.setIcon(NamedIcon.of(look.icon()));
    button.setText(
        look.icon().isEmpty()
            ? PlainText.line(PlainText.truncate(name, MenuItemStyle.MAX_TEXT))
            : "");
    button.setEnabled(look.enabled());
    // A click leaves the focus in the application's editor.
    button.setRequestFocusEnabled(false);
    if (entry instanceof Widget.Opener) {
      button.getAccessibleContext().setAccessibleName(name);
      button.setToolTipText(PlainText.tooltip(button, name, look.tooltip()));
    } else {
      ControlActions.describe(entry, button);
    }
    button.addActionListener(event -> items.choose(entry));
    return button;
  }
}
