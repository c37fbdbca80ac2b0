package mortise.wm.view;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.property.EnumItem;
import mortise.wm.call.LastOperation;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.MenuSearch;
import mortise.wm.layout.SearchCandidates;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.PopupSource;

/** Draws menus, popovers and searches for a toolkit from the add-ons' contributions. */
public final class KernelPopupSource implements PopupSource {
  private final Registry registry;
  private final LastOperation lastOperation;
  private final Drawing drawing;
  private final SearchCandidates searchCandidates;

  public KernelPopupSource(
      Registry registry,
      LastOperation lastOperation,
      Drawing drawing,
      SearchCandidates searchCandidates) {
    this.registry = registry;
    this.lastOperation = lastOperation;
    this.drawing = drawing;
    this.searchCandidates = searchCandidates;
  }

  @Override
  public int width() {
    return Drawing.USUAL_WIDTH;
  }

  @Override
  public List<Widget> drawAt(UiLocation location, Supplier<List<Widget>> content) {
    return drawing.at(location, width(), content);
  }

  @Override
  public List<Widget> menu(String id) {
    return drawing.menu(id);
  }

  @Override
  public List<Widget> prependedTo(String id) {
    return drawing.additions("prepend", id, false);
  }

  @Override
  public List<Widget> appendedTo(String id) {
    return drawing.additions("append", id, false);
  }

  @Override
  public boolean hasMenu(String id) {
    return registry.find(Role.MENU, id).isPresent();
  }

  @Override
  public List<Widget> entriesOf(Widget.Opener opener) {
    return drawing.entriesOf(opener);
  }

  @Override
  public List<Widget> panel(String id) {
    return drawing.panels().body(id);
  }

  @Override
  public List<Widget> lastOperation() {
    return drawing
        .forms()
        .adjustment(Look.PLAIN, true)
        .map(KernelPopupSource::titleAndBody)
        .orElseGet(this::nothingToAdjust);
  }

  @Override
  public String menuLabel(String id) {
    return registry.find(Role.MENU, id).map(Contribution::shownLabel).orElse(id);
  }

  @Override
  public String panelLabel(String id) {
    return registry.find(Role.PANEL, id).map(Contribution::shownLabel).orElse(id);
  }

  @Override
  public Search searchAll(UiLocation location) {
    return MenuSearch.ofAll(drawing, location)::find;
  }

  @Override
  public Search searchIn(UiLocation location, List<Widget> entries) {
    return MenuSearch.of(drawing, location, entries)::find;
  }

  @Override
  public Stream<EnumItem> candidatesFor(Widget.Input field) {
    return searchCandidates.of(field);
  }

  private static List<Widget> titleAndBody(Widget.Section section) {
    return Stream.concat(
            Stream.of(new Widget.Label(section.text(), Look.PLAIN), new Widget.Separator()),
            section.body().stream())
        .toList();
  }

  private List<Widget> nothingToAdjust() {
    return lastOperation
        .adjustable()
        .<List<Widget>>map(
            call -> List.of(Widget.Label.dimmed(call.operator() + " has nothing to adjust.")))
        .orElse(List.of());
  }
}
