package mortise.wm.layout;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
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

/** Turns menus and headers into layout trees. Code that throws spoils only its own part. */
public final class Drawing {
  static final String HEADER = ".header";

  /** The width of a sidebar as it comes, and of a popover. */
  public static final int USUAL_WIDTH = 300;

  private final DrawingSources sources;
  private final UiLocations locations;
  private final Panels panels;
  private final ArgumentForms forms;

  private int width = USUAL_WIDTH;

  public Drawing(DrawingSources sources, UiLocations locations, Adjuster adjuster) {
    this.sources = sources;
    this.locations = locations;
    this.panels = new Panels(this, sources);
    this.forms = new ArgumentForms(this, sources.contexts(), adjuster);
  }

  public Panels panels() {
    return panels;
  }

  public ArgumentForms forms() {
    return forms;
  }

  /** Draws for a location, in a region or pop-up of a width. */
  public <T> T at(UiLocation location, int room, Supplier<T> drawing) {
    // Buttons show their keys, which may have been edited by hand.
    var unused = sources.keymaps().file().get();
    return within(locations.overridesAt(location), room, drawing);
  }

  /** A menu's entries, with no separator at an end or beside another. */
  public List<Widget> menu(String id) {
    return MenuEntries.tidy(
        sources
            .registry()
            .find(Role.MENU, id)
            .map(
                menu ->
                    extended(
                        id,
                        false,
                        guarded(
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

  /** The entries of the menu that something opens. */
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
                extended(
                    editor + HEADER,
                    true,
                    guarded(
                        found,
                        true,
                        Look.PLAIN,
                        (code, layout) -> code.drawHeader(sources.contexts().of(found), layout))))
        .orElse(List.of());
  }

  /** A row that the host itself draws. */
  public List<Widget> kernelRow(Consumer<Layout> draw) {
    var layout = new LayoutBuilder(new DrawState(this, "mortise"), true);
    return sources
        .store()
        .reading(
            () -> {
              draw.accept(layout);
              return layout.build(Look.PLAIN);
            });
  }

  DrawingSources sources() {
    return sources;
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
   * What a panel's or menu's poll says. One that throws is offered, so that its error has a place.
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
                guarded(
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

  /** A target's own widgets, between those of the draw functions that extend it. */
  List<Widget> extended(String target, boolean inRow, List<Widget> own) {
    return Stream.of(additions("prepend", target, inRow), own, additions("append", target, inRow))
        .flatMap(List::stream)
        .toList();
  }

  <T> List<Widget> guarded(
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
                        var layout = new LayoutBuilder(new DrawState(this, author), inRow);
                        draw.accept(code, layout);
                        return layout.build(around);
                      }));
    } catch (MortiseException fault) {
      sources.registry().reportOnce(contribution, fault);
      return List.of(new Widget.Fault(fault.getMessage()));
    }
  }

  private List<Widget> additions(String side, String target, boolean inRow) {
    return sources.registry().all(Role.DRAW_FUNCTION).stream()
        .filter(
            function ->
                function.texts(side).contains(target)
                    && !sources.hiddenItems().isHidden(function, target))
        .flatMap(function -> drawn(function, inRow).stream())
        .toList();
  }

  /** What one draw function adds now. */
  public List<Widget> drawn(Contribution<DrawFunction> function, boolean inRow) {
    return guarded(
        function,
        inRow,
        Look.PLAIN,
        (code, layout) -> code.draw(sources.contexts().of(function), layout));
  }
}
