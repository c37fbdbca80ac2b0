package mortise.wm.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.EditorType;
import mortise.api.ui.Menu;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.SearchHit;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.model.WordSearch;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/**
 * Finds menu entries and operators by words. It searches the menus as they were drawn when the
 * search was created.
 */
public final class MenuSearch {
  private static final int MAX_HITS = 100;
  private static final int MAX_DEPTH = 8;
  private static final String MENU_SEPARATOR = " \u203A ";

  /**
   * A candidate for the search. An operator that is in no menu has no action until it is found,
   * because making the action would load the operator's class.
   */
  private record Entry(String where, String text, Call call, Optional<Widget.Action> action) {}

  private final Drawing drawing;
  private final Registry registry;
  private final UiLocation location;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> visitedMenus = new HashSet<>();

  private MenuSearch(Drawing drawing, UiLocation location) {
    this.drawing = drawing;
    this.registry = drawing.sources().registry();
    this.location = location;
  }

  /** Searches every menu and operator. */
  public static MenuSearch ofAll(Drawing drawing, UiLocation location) {
    var search = new MenuSearch(drawing, location);
    return drawing.at(location, Drawing.USUAL_WIDTH, search::gather);
  }

  /** Searches these entries and their sub-menus. */
  public static MenuSearch of(Drawing drawing, UiLocation location, List<Widget> entries) {
    var search = new MenuSearch(drawing, location);
    return drawing.at(location, Drawing.USUAL_WIDTH, () -> search.walk("", entries, 0));
  }

  /** Returns the entries that contain all the words, the best match first. */
  public List<SearchHit> find(String words) {
    String query = words.strip().toLowerCase(Locale.ROOT);
    return drawing.at(
        location,
        Drawing.USUAL_WIDTH,
        () ->
            entries.stream()
                .filter(
                    entry ->
                        WordSearch.holdsAll(
                            entry.where() + " " + entry.text() + " " + entry.call().operator(),
                            query))
                .sorted(Comparator.comparingInt(entry -> WordSearch.rank(entry.text(), query)))
                .flatMap(
                    entry ->
                        entry
                            .action()
                            .or(() -> actionFor(entry.call()))
                            .map(action -> new SearchHit(entry.where(), action))
                            .stream())
                .limit(MAX_HITS)
                .sorted(Comparator.comparing(hit -> !hit.action().look().enabled()))
                .toList());
  }

  private MenuSearch gather() {
    walk("", drawing.header(EditorType.TOP_BAR), 0);
    registry
        .find(Role.EDITOR, location.editor())
        .ifPresent(
            editor ->
                walk(
                    editor.shownLabel(),
                    drawing.header(editor.id()).stream()
                        .filter(Widget.Opener.class::isInstance)
                        .toList(),
                    0));
    for (Contribution<Menu> menu : registry.all(Role.MENU)) {
      if (drawing.isOffered(menu, Menu::poll) && visitedMenus.add(menu.id())) {
        walk(menu.shownLabel(), drawing.menu(menu.id()), 1);
      }
    }
    Set<Call> inMenus = entries.stream().map(Entry::call).collect(Collectors.toSet());
    registry.all(Role.OPERATOR).stream()
        .map(
            operator ->
                new Entry(
                    operator.id(), operator.shownLabel(), Call.of(operator.id()), Optional.empty()))
        .filter(entry -> !inMenus.contains(entry.call()))
        .sorted(Comparator.comparing(Entry::text, ItemNames.ORDER))
        .forEach(entries::add);
    entries.removeIf(
        entry ->
            registry
                .find(Role.OPERATOR, entry.call().operator())
                .filter(operator -> operator.flag("internal"))
                .isPresent());
    return this;
  }

  private MenuSearch walk(String where, List<Widget> widgets, int depth) {
    for (Widget widget : MenuEntries.of(widgets)) {
      if (widget instanceof Widget.Action action) {
        entries.add(new Entry(where, action.name(), action.call(), Optional.of(action)));
      } else if (widget instanceof Widget.Opener opener
          && opener.look().enabled()
          && depth < MAX_DEPTH
          && (opener.target() == Widget.Target.ENTRIES
              || (opener.target() == Widget.Target.MENU && visitedMenus.add(opener.id())))) {
        walk(
            where.isEmpty() ? opener.name() : where + MENU_SEPARATOR + opener.name(),
            drawing.entriesOf(opener),
            depth + 1);
      }
    }
    return this;
  }

  /**
   * Makes a button for a call; empty if the operator needs an argument that the window cannot ask
   * for.
   */
  private Optional<Widget.Action> actionFor(Call call) {
    try {
      if (registry
          .schemaOf(registry.require(Role.OPERATOR, call.operator()))
          .properties()
          .values()
          .stream()
          .anyMatch(
              property ->
                  property.has(PropertyInfo.Flag.REQUIRED)
                      && property.has(PropertyInfo.Flag.HIDDEN))) {
        return Optional.empty();
      }
    } catch (MortiseException goneOrBroken) {
      return Optional.empty();
    }
    return Optional.of((Widget.Action) drawing.kernelRow(layout -> layout.operator(call)).get(0));
  }
}
