package mortise.swing.popups;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * A pop-up that shows widgets on a card: a panel, the last operation's arguments, or a field that
 * was chosen from a menu.
 */
public final class Popover extends CardPopup {
  private final ViewContext context;
  private final ScrollingColumn content;
  private final Supplier<List<Widget>> drawing;

  private Popover(
      ViewContext context,
      UiLocation location,
      String name,
      Rectangle anchor,
      Supplier<List<Widget>> drawing) {
    super(location, name, Theme.px(context.popups().width()), Optional.of(anchor));
    this.context = context;
    this.drawing = drawing;
    this.content = new ScrollingColumn(context, true);
    card.add(content);
  }

  /** Opens a panel below a button. */
  static void openBelow(ViewContext context, String panel, JComponent button) {
    PopupStack.ofWindowContaining(button)
        .ifPresent(
            popupStack ->
                popupStack.open(
                    ofPanel(
                        context,
                        ComponentLocations.enclosing(button).orElseThrow(),
                        panel,
                        popupStack.boundsOf(button))));
  }

  /** Opens the pop-up, of any kind, that an operator has asked for. */
  public static void open(
      ViewContext context, PopupStack popupStack, Popup popup, UiLocation location) {
    String id = popup.id();
    switch (popup.kind()) {
      case MENU ->
          SwingMenus.openAtPointer(context, popupStack, location, () -> context.popups().menu(id));
      case PIE -> popupStack.open(new PieMenu(context, location, id, popupStack.pointerPosition()));
      case PANEL -> popupStack.open(ofPanel(context, location, id, atPointer(popupStack)));
      case SEARCH ->
          SearchBox.openForMenus(
              context, popupStack, location, popup.text(), context.popups().searchAll(location));
      case MESSAGE ->
          context
              .host()
              .reports()
              .ifItFails(DialogPopup.ask(context, popupStack, location, id, popup.text(), "OK"));
      case LAST_OPERATION ->
          openAtPointer(
              context,
              popupStack,
              location,
              "Adjust Last Operation",
              context.popups()::lastOperation);
    }
  }

  /**
   * Opens a popover at the pointer, and closes any pop-up with the same name. The popover closes
   * itself once the drawing gives no widgets.
   */
  static void openAtPointer(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      String name,
      Supplier<List<Widget>> drawing) {
    popupStack
        .all()
        .filter(other -> name.equals(other.getAccessibleContext().getAccessibleName()))
        .forEach(PopupLayer::close);
    popupStack.open(new Popover(context, location, name, atPointer(popupStack), drawing));
  }

  @Override
  public boolean allowsShortcuts() {
    return true;
  }

  @Override
  boolean redraw() {
    List<Widget> widgets = context.popups().drawAt(uiLocation(), drawing);
    content.show(widgets);
    return !widgets.isEmpty();
  }

  @Override
  int heightFor(int cardWidth) {
    return content.heightFor(cardWidth);
  }

  @Override
  void layOutCard(int cardWidth, int cardHeight) {
    content.setBounds(0, 0, cardWidth, cardHeight);
  }

  private static Popover ofPanel(
      ViewContext context, UiLocation location, String id, Rectangle anchor) {
    String name = context.popups().panelLabel(id);
    return new Popover(context, location, name, anchor, () -> context.popups().panel(id));
  }

  private static Rectangle atPointer(PopupStack popupStack) {
    Point pointer = popupStack.pointerPosition();
    return new Rectangle(pointer.x - Theme.px(40), pointer.y - Theme.px(16), 0, 0);
  }
}
