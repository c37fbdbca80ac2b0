package mortise.wm.toolkit;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.property.EnumItem;
import mortise.wm.model.SearchHit;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * Draws the content of menus, popovers and searches for a toolkit. Call it on the main loop.
 *
 * <p>What add-ons draw depends on the area and the control for which they draw. So call the methods
 * that return widgets from inside {@link #drawAt}.
 */
public interface PopupSource {
  /** The id of the menu at the start of every area's header. */
  String AREA_MENU = "screen.area";

  /** Finds menu entries and operators by the words that the user types. */
  interface Search {
    /** Returns the entries that contain all the words, the best match first. */
    List<SearchHit> find(String words);
  }

  /** Returns the width for which pop-ups are drawn, in pixels at a scale of 1. */
  int width();

  /** Runs drawing code with the context of a location, and returns the widgets that it drew. */
  List<Widget> drawAt(UiLocation location, Supplier<List<Widget>> drawing);

  /** Draws the entries of the menu with an id. */
  List<Widget> menu(String id);

  /** Draws what add-ons put before the entries of a menu. */
  List<Widget> prependedTo(String id);

  /** Draws what add-ons put after the entries of a menu. */
  List<Widget> appendedTo(String id);

  /** Whether there is a menu with an id. */
  boolean hasMenu(String id);

  /** Draws the entries of the menu that a button or a menu entry opens. */
  List<Widget> entriesOf(Widget.Opener opener);

  /** Draws the body of the panel with an id. */
  List<Widget> panel(String id);

  /** Draws the fields that adjust the last operation; empty if no operation can be adjusted. */
  List<Widget> lastOperation();

  /** Returns the label of a menu, or the id if there is no such menu. */
  String menuLabel(String id);

  /** Returns the label of a panel, or the id if there is no such panel. */
  String panelLabel(String id);

  /** Starts a search of every menu and operator. */
  Search searchAll(UiLocation location);

  /** Starts a search of these menu entries and their sub-menus. */
  Search searchIn(UiLocation location, List<Widget> entries);

  /** Returns the items that a search field offers. The id of each item is the value to set. */
  Stream<EnumItem> candidatesFor(Widget.Input field);
}
