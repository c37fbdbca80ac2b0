package mortise.wm.layout;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.data.Cell;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.screen.Spot;

/** Turns menus and headers into layout trees. Code that throws spoils only its own part. */
public final class Drawing {
  static final String HEADER = ".header";

  /** The width of a sidebar as it comes, and of a popover. */
  public static final int USUAL_WIDTH = 300;

  private final WindowManager host;
  private final Panels panels;
  private final Forms forms;
  private final ListStates lists;
  private int width = USUAL_WIDTH;

  public Drawing(WindowManager host) {
    this.host = host;
    this.panels = new Panels(host);
    this.forms = new Forms(host);
    this.lists = new ListStates(host);
  }

  public Panels panels() {
    return panels;
  }

  public Forms forms() {
    return forms;
  }

  public ListStates lists() {
    return lists;
  }

  /** Draws for a spot, in a region or pop-up of a width. */
  public <T> T at(Spot spot, int room, Supplier<T> drawing) {
    // Buttons show their keys, which may have been edited by hand.
    var unused = host.keymaps().file().get();
    return within(host.contexts().at(spot), room, drawing);
  }

  /** A menu's entries, with no separator at an end or beside another. */
  public List<Widget> menu(String id) {
    return MenuEntries.tidy(
        host.registry()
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
                              if (code.poll(host.contexts().of(menu))) {
                                code.draw(host.contexts().of(menu), layout);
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
    return host.registry()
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
                        (code, layout) -> code.drawHeader(host.contexts().of(found), layout))))
        .orElse(List.of());
  }

  /** A row that the host itself draws. */
  public List<Widget> own(Consumer<Layout> draw) {
    var layout = new LayoutBuilder(new Sheet(host, "mortise"), true);
    return host.data()
        .store()
        .reading(
            () -> {
              draw.accept(layout);
              return layout.build(Look.PLAIN);
            });
  }

  /** The items that a search field offers. Each one's id is the value to set. */
  public Stream<EnumItem> candidates(Widget.Input field) {
    Context context = host.contexts().own();
    String path = field.source().isEmpty() ? field.path() : field.source();
    Cell cell = host.data().resolve(context, path).cell(path);
    return (field.source().isEmpty()
            ? host.data().tree().collectionsOf(cell.property().itemType())
            : List.of(cell.items()))
        .stream()
            .flatMap(items -> IntStream.range(0, items.size()).mapToObj(items::get))
            .map(
                item ->
                    new EnumItem(
                        field.source().isEmpty() ? item.path() : ItemNames.of(item),
                        ItemNames.of(item)));
  }

  int width() {
    return width;
  }

  <T> T within(Overrides overrides, int room, Supplier<T> drawing) {
    int before = width;
    width = room;
    try {
      return host.contexts().within(overrides, drawing);
    } finally {
      width = before;
    }
  }

  /**
   * What a panel's or menu's poll says. One that throws is offered, so that its error has a place.
   */
  <T> boolean isOffered(Contribution<T> contribution, BiPredicate<T, Context> poll) {
    try {
      return host.data()
          .store()
          .reading(
              () -> contribution.use(code -> poll.test(code, host.contexts().of(contribution))));
    } catch (MortiseException fault) {
      host.registry().reportOnce(contribution, fault);
      return true;
    }
  }

  List<Widget> preferences(String addon, Look around) {
    return host.registry()
        .find(Role.PREFERENCES, addon)
        .map(
            found ->
                guarded(
                    found,
                    false,
                    around,
                    (code, layout) ->
                        code.draw(
                            host.contexts().of(found),
                            layout,
                            host.data().tree().preferences(addon).orElseThrow())))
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
      return host.data()
          .store()
          .reading(
              () ->
                  contribution.draw(
                      code -> {
                        var layout = new LayoutBuilder(new Sheet(host, author), inRow);
                        draw.accept(code, layout);
                        return layout.build(around);
                      }));
    } catch (MortiseException fault) {
      host.registry().reportOnce(contribution, fault);
      return List.of(new Widget.Fault(fault.getMessage()));
    }
  }

  private List<Widget> additions(String side, String target, boolean inRow) {
    return host.registry().all(Role.DRAW_FUNCTION).stream()
        .filter(
            function ->
                function.texts(side).contains(target)
                    && !new Hiding(host).isHidden(function, target))
        .flatMap(function -> drawn(function, inRow).stream())
        .toList();
  }

  List<Widget> drawn(Contribution<DrawFunction> function, boolean inRow) {
    return guarded(
        function,
        inRow,
        Look.PLAIN,
        (code, layout) -> code.draw(host.contexts().of(function), layout));
  }
}
