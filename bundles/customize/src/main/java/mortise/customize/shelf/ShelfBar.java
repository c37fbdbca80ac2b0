package mortise.customize.shelf;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.customize.page.PageState;
import mortise.customize.page.Pages;
import mortise.wm.layout.Drawing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The shelf, in the top bar beside the menus. What does not fit goes into a menu at its end. */
@Component
@Append(value = EditorType.TOP_BAR + ".header", order = Integer.MAX_VALUE - 1)
public final class ShelfBar implements DrawFunction {
  private static final int ROOM_FOR_MENUS = 360;
  private static final int MAX_TABS_IN_BAR = 4;

  private final Shelf shelf;

  @Activate
  public ShelfBar(@Reference Shelf shelf) {
    this.shelf = shelf;
  }

  @Override
  public void draw(Context context, Layout layout) {
    layout.separator();
    List<String> tabs = shelf.tabs();
    String shown = shelf.shownTab(context);
    // A layout dump with the default width has no window to fit, so nothing overflows.
    int room =
        layout.width() == Drawing.USUAL_WIDTH ? Integer.MAX_VALUE : layout.width() - ROOM_FOR_MENUS;
    if (tabs.size() > 1) {
      boolean few = tabs.size() <= MAX_TABS_IN_BAR;
      Layout choices = few ? layout.row().aligned() : layout.row().submenu(shown);
      choices.untranslated();
      Call choose =
          Call.of("wm.context_set")
              .set("path", context.group(PageState.class).path(PageState.SHELF_TAB));
      tabs.forEach(
          tab ->
              choices
                  .operator(choose.set("value", tab))
                  .text(tab)
                  .tooltip(context.translate("Show this tab of the shelf"))
                  .flat()
                  .pressed(tab.equals(shown)));
      room -= (few ? tabs : List.of(shown)).stream().mapToInt(ShelfBar::widthOf).sum();
      layout.separator();
    }
    Layout more = null;
    for (ShelfButton button : shelf.buttonsOn(shown)) {
      room -= widthOf(button.label()) + (button.icon().isEmpty() ? 0 : 21);
      more = room < 0 && more == null ? layout.row().submenu("More") : more;
      button.drawIn(more == null ? layout : more);
    }
    Pages.iconButton(layout, Call.of("shelf.add"), "plus", "Add a Button to the Shelf").flat();
    if (tabs.isEmpty()) {
      layout
          .command("screen.area_show editor=info")
          .text("Your Shelf")
          .flat()
          .active(false)
          .tooltip(
              "Click to show the Info log, and drag its lines here. Or right-click any button and choose Add to Shelf.");
    }
  }

  /** Estimates a button's width in pixels, generously, since only the window knows its font. */
  private static int widthOf(String text) {
    return 26 + text.codePoints().map(letter -> letter < 0x2E80 ? 7 : 13).sum();
  }

  /** A menu of the macros, and of every button under its tab. The search finds them here. */
  @Component
  @MenuType(id = "shelf.all", label = "Shelf and Macros")
  public static final class ShelfMenu implements Menu {
    private final Shelf shelf;

    @Activate
    public ShelfMenu(@Reference Shelf shelf) {
      this.shelf = shelf;
    }

    @Override
    public void draw(Context context, Layout layout) {
      shelf.buttonsOn("").forEach(macro -> macro.drawIn(layout));
      layout.separator();
      for (String tab : shelf.tabs()) {
        Layout entries = layout.submenu(tab).untranslated();
        shelf.buttonsOn(tab).forEach(button -> button.drawIn(entries));
      }
      layout.separator();
      layout.operator("shelf.add").text("New Button\u2026");
      layout
          .operator(Call.of("shelf.add").set("kind", "MACRO"))
          .text("New Macro\u2026")
          .icon("playlist-play");
    }
  }
}
