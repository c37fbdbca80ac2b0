package mortise.swing.popups;

import java.awt.Dimension;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Fills a Swing pop-up menu with entries. The entries are drawn when the menu opens, and again if
 * the host's state changes while the menu is open.
 */
public final class SwingMenus {

  private final ViewContext context;
  private final JPopupMenu popup;
  private final Supplier<List<Widget>> drawing;
  private @Nullable List<Widget> shown;

  private SwingMenus(ViewContext context, JPopupMenu popup, Supplier<List<Widget>> drawing) {
    this.context = context;
    this.popup = popup;
    this.drawing = drawing;
    popup.putClientProperty(SwingMenus.class, this);
  }

  /**
   * Creates a menu for a menu bar or for another menu. The entries are drawn for the location of
   * the region that holds the menu.
   */
  static JMenu createMenu(ViewContext context, Supplier<List<Widget>> drawing) {
    var menu = new JMenu();
    var content = new SwingMenus(context, menu.getPopupMenu(), drawing);
    // Swing selects a menu before measuring it for its place on the screen, so the entries can
    // still be added at that point.
    menu.addItemListener(
        event -> {
          if (menu.isSelected()) {
            content.beforeOpening();
          }
        });
    return menu;
  }

  /** Opens a menu below a button. */
  static void openBelow(ViewContext context, JComponent button, Supplier<List<Widget>> drawing) {
    var popup = new JPopupMenu();
    popup.setInvoker(button);
    new SwingMenus(context, popup, drawing).beforeOpening();
    Dimension size = popup.getPreferredSize();
    popup.setPopupSize(
        Math.max(size.width, Math.min(button.getWidth(), Theme.px(300))), size.height);
    popup.show(button, 0, button.getHeight());
  }

  public static void openAtPointer(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      Supplier<List<Widget>> drawing) {
    openAt(context, popupStack, location, popupStack.pointerPosition(), drawing);
  }

  /** Opens a menu at a point of the window. */
  public static void openAt(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      Point at,
      Supplier<List<Widget>> drawing) {
    var popup = new JPopupMenu();
    ComponentLocations.mark(popup, location);
    popupStack.cancelTooltip();
    popup.setInvoker(popupStack.pane());
    new SwingMenus(context, popup, drawing).beforeOpening();
    popup.show(popupStack.pane(), at.x + 1, at.y + 1);
  }

  /** Creates a menu that is only painted into an image, and never opens. */
  public static JComponent forScreenshot(ViewContext context, List<Widget> entries) {
    var popup = new JPopupMenu();
    new SwingMenus(context, popup, () -> entries).show(MenuEntries.of(entries));
    return popup;
  }

  public static boolean isAnyOpen() {
    return MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
  }

  /** Draws the entries of all open menus again. */
  public static void refreshOpenMenus() {
    for (SwingMenus open : openMenus().toList()) {
      if (open.popup.isShowing() && open.refreshEntries()) {
        MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
        MenuSelectionManager.defaultManager()
            .setSelectedPath(Arrays.copyOf(path, List.of(path).indexOf(open.popup) + 1));
        open.popup.setPreferredSize(null);
        open.popup.pack();
      }
    }
  }

  /**
   * Replaces the outermost open menu with a search of its entries. The search starts with the typed
   * text.
   */
  public static void searchOpenMenu(String typed) {
    openMenus()
        .findFirst()
        .ifPresent(
            menu ->
                PopupStack.ofWindowContaining(menu.popup)
                    .ifPresent(
                        popupStack ->
                            SearchBox.openForMenus(
                                menu.context,
                                popupStack,
                                menu.uiLocation(),
                                typed,
                                menu.context.popups().searchIn(menu.uiLocation(), menu.draw()))));
  }

  /**
   * Acts on the entry that the user has chosen. A call runs, and a field, panel or menu opens at
   * the pointer.
   */
  static void choose(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      Widget entry,
      Supplier<List<Widget>> menu) {
    if (entry instanceof Widget.Action action) {
      ControlActions.run(context, action, location, popupStack.pane());
    } else if (entry instanceof Widget.Input field) {
      Popover.openAtPointer(
          context,
          popupStack,
          location,
          field.name(),
          () ->
              MenuEntries.of(menu.get()).stream()
                  .filter(
                      now -> now instanceof Widget.Input input && input.path().equals(field.path()))
                  .limit(1)
                  .toList());
    } else if (entry instanceof Widget.Opener opener && opener.target() == Widget.Target.PANEL) {
      Popover.open(context, popupStack, new Popup(Popup.Kind.PANEL, opener.id(), ""), location);
    } else if (entry instanceof Widget.Opener opener) {
      openAtPointer(context, popupStack, location, () -> context.popups().entriesOf(opener));
    }
  }

  private static Stream<SwingMenus> openMenus() {
    return Stream.of(MenuSelectionManager.defaultManager().getSelectedPath())
        .flatMap(
            element ->
                element instanceof JPopupMenu open
                        && open.getClientProperty(SwingMenus.class) instanceof SwingMenus content
                    ? Stream.of(content)
                    : Stream.empty());
  }

  private UiLocation uiLocation() {
    return context.locationOf(popup);
  }

  private List<Widget> draw() {
    return context.popups().drawAt(uiLocation(), drawing);
  }

  private void beforeOpening() {
    TextEditing.commitFocused();
    refreshEntries();
  }

  /** Draws the entries again, and returns whether they changed. */
  private boolean refreshEntries() {
    List<Widget> entries = MenuEntries.of(draw());
    boolean changed = !entries.equals(shown);
    if (changed) {
      show(entries);
    }
    return changed;
  }

  private void show(List<Widget> entries) {
    shown = entries;
    popup.removeAll();
    List<Widget> all =
        entries.isEmpty()
            ? List.of(Widget.Label.dimmed(context.host().appearance().translate("Empty")))
            : entries;
    int room =
        (context
                    .host()
                    .display()
                    .map(display -> display.screen().height())
                    .orElse(Integer.MAX_VALUE)
                - Theme.px(60))
            / Theme.px(25);
    var items = new MenuItems(context, popup, drawing, () -> shown = null);
    all.stream()
        .limit(all.size() > room ? Math.max(1, room - 1) : room)
        .forEach(entry -> popup.add(items.componentOf(entry)));
    if (all.size() > room) {
      JMenu more = createMenu(context, () -> all.subList(Math.max(1, room - 1), all.size()));
      more.setText(context.host().appearance().translate("More"));
      popup.add(more);
    }
  }
}
