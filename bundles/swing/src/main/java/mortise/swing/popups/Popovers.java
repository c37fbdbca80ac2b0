package mortise.swing.popups;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import mortise.swing.look.Spots;
import mortise.swing.look.Theme;
import mortise.swing.widgets.Scroller;
import mortise.wm.WindowManager;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.MenuSearch;
import mortise.wm.model.Look;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Widgets on a card: a panel, the last operation's arguments, or a field from a menu. */
public final class Popovers extends Card {
  private final WindowManager host;
  private final Scroller content;
  private final Supplier<List<Widget>> drawing;

  private Popovers(
      WindowManager host,
      UiLocation location,
      String name,
      Rectangle anchor,
      Supplier<List<Widget>> drawing) {
    super(location, name, Theme.px(Drawing.USUAL_WIDTH), Optional.of(anchor));
    this.host = host;
    this.drawing = drawing;
    this.content = new Scroller(host, true);
    face.add(content);
  }

  /** Opens a panel below a button. */
  public static void openBelow(WindowManager host, String panel, JComponent button) {
    Overlays.around(button)
        .ifPresent(
            overlays ->
                overlays.open(
                    ofPanel(
                        host,
                        Spots.around(button).orElseThrow(),
                        panel,
                        overlays.boundsOf(button))));
  }

  /** Opens what a command asked for. */
  public static void open(WindowManager host, Overlays overlays, Popup popup, UiLocation location) {
    String id = popup.id();
    switch (popup.kind()) {
      case MENU -> Menus.openAtPointer(host, overlays, location, () -> host.drawing().menu(id));
      case PIE -> overlays.open(new Pie(host, location, id, overlays.pointer()));
      case PANEL -> overlays.open(ofPanel(host, location, id, atPointer(overlays)));
      case SEARCH ->
          SearchBox.openForMenus(
              host,
              overlays,
              location,
              popup.text(),
              () -> MenuSearch.ofAll(host.drawing(), location));
      case MESSAGE ->
          host.reports()
              .ifItFails(DialogCard.ask(host, overlays, location, id, popup.text(), "OK"));
      case LAST_OPERATION ->
          openAtPointer(host, overlays, location, "Adjust Last Operation", () -> adjustment(host));
    }
  }

  /**
   * Opens widgets at the pointer, in place of any under the same name. It closes once there are
   * none.
   */
  static void openAtPointer(
      WindowManager host,
      Overlays overlays,
      UiLocation location,
      String name,
      Supplier<List<Widget>> drawing) {
    overlays
        .all()
        .filter(other -> name.equals(other.getAccessibleContext().getAccessibleName()))
        .forEach(Overlay::close);
    overlays.open(new Popovers(host, location, name, atPointer(overlays), drawing));
  }

  @Override
  public boolean passesKeys() {
    return true;
  }

  @Override
  boolean redraw() {
    List<Widget> widgets = host.drawing().at(uiLocation(), Drawing.USUAL_WIDTH, drawing);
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
      WindowManager host, UiLocation location, String id, Rectangle anchor) {
    String name = host.registry().find(Role.PANEL, id).map(Contribution::label).orElse(id);
    return new Popovers(host, location, name, anchor, () -> host.drawing().panels().body(id));
  }

  private static List<Widget> adjustment(WindowManager host) {
    return host.drawing()
        .forms()
        .adjustment(Look.PLAIN, true)
        .map(
            section ->
                Stream.concat(
                        Stream.of(
                            new Widget.Label(section.text(), Look.PLAIN), new Widget.Separator()),
                        section.body().stream())
                    .toList())
        .orElseGet(
            () ->
                host.lastOperation()
                    .adjustable()
                    .<List<Widget>>map(
                        call ->
                            List.of(
                                Widget.Label.dimmed(call.operator() + " has nothing to adjust.")))
                    .orElse(List.of()));
  }

  private static Rectangle atPointer(Overlays overlays) {
    Point pointer = overlays.pointer();
    return new Rectangle(pointer.x - Theme.px(40), pointer.y - Theme.px(16), 0, 0);
  }
}
