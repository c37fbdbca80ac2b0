package mortise.swing.popups;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import mortise.swing.look.Spots;
import mortise.swing.look.Theme;
import mortise.swing.widgets.Scroller;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/** Widgets on a card: a panel, the last operation's arguments, or a field from a menu. */
public final class Popovers extends Card {
  private final ViewContext context;
  private final Scroller content;
  private final Supplier<List<Widget>> drawing;

  private Popovers(
      ViewContext context,
      UiLocation location,
      String name,
      Rectangle anchor,
      Supplier<List<Widget>> drawing) {
    super(location, name, Theme.px(context.popups().width()), Optional.of(anchor));
    this.context = context;
    this.drawing = drawing;
    this.content = new Scroller(context, true);
    face.add(content);
  }

  /** Opens a panel below a button. */
  static void openBelow(ViewContext context, String panel, JComponent button) {
    Overlays.around(button)
        .ifPresent(
            overlays ->
                overlays.open(
                    ofPanel(
                        context,
                        Spots.around(button).orElseThrow(),
                        panel,
                        overlays.boundsOf(button))));
  }

  /** Opens what a command asked for. */
  public static void open(
      ViewContext context, Overlays overlays, Popup popup, UiLocation location) {
    String id = popup.id();
    switch (popup.kind()) {
      case MENU ->
          Menus.openAtPointer(context, overlays, location, () -> context.popups().menu(id));
      case PIE -> overlays.open(new Pie(context, location, id, overlays.pointer()));
      case PANEL -> overlays.open(ofPanel(context, location, id, atPointer(overlays)));
      case SEARCH ->
          SearchBox.openForMenus(
              context, overlays, location, popup.text(), context.popups().searchAll(location));
      case MESSAGE ->
          context
              .host()
              .reports()
              .ifItFails(DialogCard.ask(context, overlays, location, id, popup.text(), "OK"));
      case LAST_OPERATION ->
          openAtPointer(
              context,
              overlays,
              location,
              "Adjust Last Operation",
              context.popups()::lastOperation);
    }
  }

  /**
   * Opens widgets at the pointer, in place of any under the same name. It closes once there are
   * none.
   */
  static void openAtPointer(
      ViewContext context,
      Overlays overlays,
      UiLocation location,
      String name,
      Supplier<List<Widget>> drawing) {
    overlays
        .all()
        .filter(other -> name.equals(other.getAccessibleContext().getAccessibleName()))
        .forEach(Overlay::close);
    overlays.open(new Popovers(context, location, name, atPointer(overlays), drawing));
  }

  @Override
  public boolean passesKeys() {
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
  void arrange(int cardWidth, int cardHeight) {
    content.setBounds(0, 0, cardWidth, cardHeight);
  }

  private static Popovers ofPanel(
      ViewContext context, UiLocation location, String id, Rectangle anchor) {
    String name = context.popups().panelLabel(id);
    return new Popovers(context, location, name, anchor, () -> context.popups().panel(id));
  }

  private static Rectangle atPointer(Overlays overlays) {
    Point pointer = overlays.pointer();
    return new Rectangle(pointer.x - Theme.px(40), pointer.y - Theme.px(16), 0, 0);
  }
}
