package mortise.wm.layout;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.ui.Area;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.wm.call.Adjuster;
import mortise.wm.model.Look;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Overrides;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.window.UiLocations;

/**
 * Turns menus and headers into layout trees. If a draw function throws, an error takes the place of
 * its widgets and the rest is still drawn.
 */
public final class Drawing {
  static final String HEADER = ".header";

  /** The default width of a sidebar, and the width of a popover. */
  public static final int USUAL_WIDTH = 300;

  private final DrawingSources sources;
  private final UiLocations locations;
  private final Panels panels;
  private final ArgumentForms forms;

  private final OwnWidgets ownWidgets;
  private int width = USUAL_WIDTH;
  private String place = "";

  public Drawing(DrawingSources sources, UiLocations locations, Adjuster adjuster) {
    this.sources = sources;
    this.locations = locations;
    this.ownWidgets = new OwnWidgets(sources.registry());
    this.panels = new Panels(this, sources);
    this.forms = new ArgumentForms(this, sources.contexts(), adjuster);
  }

  public Panels panels() {
    return panels;
  }

  public OwnWidgets ownWidgets() {
    return ownWidgets;
  }

  public ArgumentForms forms() {
    return forms;
  }

  /** Runs drawing code for a location, with the width that its region or pop-up offers. */
  public <T> T at(UiLocation location, int room, Supplier<T> drawing) {
    return regionsAround(location).draw(location.region(), room, drawing);
  }

  /** Prepares to draw several regions of a location's area, which is quicker than one by one. */
  public Regions regionsAround(UiLocation location) {
    // Buttons show their keys, so the keymap file is checked once here for edits by hand.
    var unused = sources.keymaps().file().get();
    return new Regions(location, locations.overridesAt(location));
  }

  /** The regions of one area, as the area was when this object was made. */
  public final class Regions {
    private final UiLocation location;
    private final Overrides overrides;

    private Regions(UiLocation location, Overrides overrides) {
      this.location = location;
      this.overrides = overrides;
    }

    /** Runs drawing code for a region, with the width that the region offers. */
    public <T> T draw(String region, int room, Supplier<T> drawing) {
      String before = place;
      place = location.area() + " " + location.editor() + " " + region;
      try {
        return within(
            region.equals(location.region()) ? overrides : overrides.with(Area.REGION, region),
            room,
            drawing);
      } finally {
        place = before;
      }
    }
  }

  /** A menu's entries, with no separator at an end or beside another. */
  public List<Widget> menu(String id) {
    return MenuEntries.tidy(
        sources
            .registry()
            .find(Role.MENU, id)
            .map(
                menu ->
                    withExtensions(
                        id,
                        false,
                        drawGuarded(
                            menu,
                            false,
                            Look.PLAIN,
                            (code, layout) -> {
                              if (code.poll(sources.contexts().of(menu))) {
                                code.draw(sources.contexts().of(menu), layout);
                              }
                            })))
            .orElse(List.of()));
  }

  /** The entries of the menu that a widget opens. */
  public List<Widget> entriesOf(Widget.Opener opener) {
    return opener.target() == Widget.Target.MENU
        ? menu(opener.id())
        : MenuEntries.tidy(opener.entries());
  }

  public List<Widget> header(String editor) {
    return sources
        .registry()
        .find(Role.EDITOR, editor)
        .map(
            found ->
                withExtensions(
                    editor + HEADER,
                    true,
                    drawGuarded(
                        found,
                        true,
                        Look.PLAIN,
                        (code, layout) -> code.drawHeader(sources.contexts().of(found), layout))))
        .orElse(List.of());
  }

  /** A row that the host itself draws. */
  public List<Widget> kernelRow(Consumer<Layout> draw) {
    var layout = new LayoutBuilder(kernelState(), true);
    return sources
        .store()
        .reading(
            () -> {
              draw.accept(layout);
              return layout.build(Look.PLAIN);
            });
  }

  /** The state for widgets that the host itself adds. */
  DrawState kernelState() {
    return new DrawState(this, sources.registry().kernel(), "mortise");
  }

  ToolDrawing tools() {
    return new ToolDrawing(this, sources.tools());
  }

  DrawingSources sources() {
    return sources;
  }

  /** Names the region that is being drawn. */
  String place() {
    return place;
  }

  int width() {
    return width;
  }

  <T> T within(Overrides overrides, int room, Supplier<T> drawing) {
    int before = width;
    width = room;
    try {
      return sources.contexts().within(overrides, drawing);
    } finally {
      width = before;
    }
  }

  /**
   * Returns the result of a panel's or menu's poll. A poll that throws counts as passed, so that
   * there is a place to show its error.
   */
  <T> boolean isOffered(Contribution<T> contribution, BiPredicate<T, Context> poll) {
    try {
      return sources
          .store()
          .reading(
              () -> contribution.use(code -> poll.test(code, sources.contexts().of(contribution))));
    } catch (MortiseException fault) {
      sources.registry().reportOnce(contribution, fault);
      return true;
    }
  }

  List<Widget> preferences(String addon, Look around) {
    return sources
        .registry()
        .find(Role.PREFERENCES, addon)
        .map(
            found ->
                drawGuarded(
                    found,
                    false,
                    around,
                    (code, layout) ->
                        code.draw(
                            sources.contexts().of(found),
                            layout,
                            sources.typedStore().preferences(addon).orElseThrow())))
        .orElse(List.of());
  }

  /** Puts the widgets of the draw functions that extend a target before and after its own. */
  public List<Widget> withExtensions(String target, boolean inRow, List<Widget> own) {
    return Stream.of(additions("prepend", target, inRow), own, additions("append", target, inRow))
        .flatMap(List::stream)
        .toList();
  }

  /** Runs a contribution's draw code with read-only data. A failure becomes an error widget. */
  <T> List<Widget> drawGuarded(
      Contribution<T> contribution, boolean inRow, Look around, BiConsumer<T, Layout> draw) {
    String author =
        contribution.id().isEmpty()
            ? contribution.owner().id() + "." + contribution.name()
            : contribution.id();
    try {
      return sources
          .store()
          .reading(
              () ->
                  contribution.draw(
                      code -> {
                        var layout =
                            new LayoutBuilder(
                                new DrawState(this, contribution.owner(), author), inRow);
                        draw.accept(code, layout);
                        return layout.build(around);
                      }));
    } catch (MortiseException fault) {
      sources.registry().reportOnce(contribution, fault);
      return List.of(new Widget.Fault(fault.getMessage()));
    }
  }

  /**
   * The widgets that are added on one side of a target, which is {@code prepend} or {@code append}.
   */
  public List<Widget> additions(String side, String target, boolean inRow) {
    return sources.registry().having(Role.DRAW_FUNCTION, side, target).stream()
        .filter(function -> !sources.hiddenItems().isHidden(function, target))
        .flatMap(function -> drawn(function, inRow).stream())
        .toList();
  }

  /** Returns the widgets that one draw function adds now. */
  public List<Widget> drawn(Contribution<DrawFunction> function, boolean inRow) {
    return drawGuarded(
        function,
        inRow,
        Look.PLAIN,
        (code, layout) -> code.draw(sources.contexts().of(function), layout));
  }
}
