package mortise.wm.keymap;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.base.Messages;
import mortise.data.file.LiveFile;
import mortise.wm.model.AreaState;
import mortise.wm.model.Batch;
import mortise.wm.model.Chord;
import mortise.wm.model.CommandText;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.window.Tools;

/**
 * Finds the calls for a key. It tries the keymaps of the button, the active tool, the region, the
 * editor and the window, in that order. Within each, the user's keys come first, then those of
 * add-ons, and then the built-in ones.
 */
public final class Keymaps {
  private record Declared(List<Shortcut> all) {}

  private final Registry registry;
  private final LiveFile<List<KeyEdit>> file;
  private final boolean withHostKeys;
  private final Tools tools;
  private boolean knowsNoShortcuts;
  private Object cacheKey = "";
  private List<Shortcut> items = List.of();
  private Map<String, List<Shortcut>> byOperator = Map.of();

  /**
   * Creates the keymaps.
   *
   * @param withHostKeys false to leave out the keys of the host's own window, where the application
   *     has windows of its own
   */
  public Keymaps(
      Registry registry, Tools tools, LiveFile<List<KeyEdit>> file, boolean withHostKeys) {
    this.tools = tools;
    this.withHostKeys = withHostKeys;
    this.registry = registry;
    this.file = file;
  }

  public LiveFile<List<KeyEdit>> file() {
    return file;
  }

  /**
   * All items, including those that are switched off. Within a keymap, an earlier item is tried
   * first.
   */
  public List<Shortcut> all() {
    return refresh(file.get());
  }

  public Shortcut require(String id) {
    return all().stream()
        .filter(item -> item.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no keymap item "
                        + Messages.quote(id)
                        + ". keymap.list prints them."));
  }

  /** The calls that are bound to a key, in the order in which they are tried. */
  public List<Call> callsFor(Chord chord, UiLocation location) {
    return itemsAt(location, chord::equals).stream().map(this::callOf).toList();
  }

  /**
   * The items that are switched on and apply at a location, in the order in which they are tried.
   */
  public List<Shortcut> itemsAt(UiLocation location, Predicate<Chord> keys) {
    List<Shortcut> bound =
        all().stream().filter(item -> item.isOn() && keys.test(item.chord())).toList();
    String tool = tools.activeIn(location.editor()).map(Contribution::id).orElse("");
    return Stream.of(
            Shortcut.BUTTON,
            tool,
            location.editor() + "." + location.region(),
            location.editor(),
            Shortcut.WINDOW)
        .skip(location.isOverControl() ? 0 : 1)
        .flatMap(
            keymap ->
                bound.stream()
                    .filter(item -> item.keymap().equalsIgnoreCase(keymap))
                    // A click on the header or in the sidebar is not meant for the tool.
                    .filter(
                        item ->
                            !keymap.equals(tool)
                                || location.region().equals(AreaState.MAIN)
                                || !Chord.MOUSE.contains(item.chord().key())))
        .toList();
  }

  /** The calls of one keymap by their keys. Those of the editor's active tool come first. */
  public Map<Chord, List<Call>> keysOf(String keymap) {
    return Stream.concat(tools.activeIn(keymap).map(Contribution::id).stream(), Stream.of(keymap))
        .flatMap(
            name ->
                all().stream().filter(item -> item.isOn() && item.keymap().equalsIgnoreCase(name)))
        .collect(
            groupingBy(Shortcut::chord, Collectors.mapping(this::callOf, Collectors.toList())));
  }

  /** The call that an item makes now. An item of a tool also passes the tool's settings. */
  public Call callOf(Shortcut item) {
    return tools.withSettings(item.keymap(), item.call());
  }

  /** The items that make exactly this call. Those that are switched on come first. */
  public List<Shortcut> itemsFor(Call call) {
    return itemsFor(call, file.get());
  }

  /** Whether an item applies only while a tool is active. */
  public boolean isOfTool(Shortcut item) {
    return tools.exists(item.keymap());
  }

  /** The key that makes exactly this call, or empty. */
  public String shortcutOf(Call call) {
    return keyOf(itemsFor(call));
  }

  /**
   * Like {@link #shortcutOf}, but does not check the file for changes, because it is called for
   * every button that is drawn.
   */
  public String knownShortcutOf(Call call) {
    return knowsNoShortcuts ? "" : keyOf(itemsFor(call, file.cached()));
  }

  /** Runs a drawing for which {@link #knownShortcutOf} finds nothing, and so reads no keymap. */
  public <T> T withNoKnownShortcuts(Supplier<T> drawing) {
    knowsNoShortcuts = true;
    try {
      return drawing.get();
    } finally {
      knowsNoShortcuts = false;
    }
  }

  /**
   * Returns an item and the items that compete for its key, in the order in which they are tried.
   * Two unedited items of one add-on do not compete, since their author chose to share the key.
   */
  public List<Shortcut> contenders(Shortcut item) {
    return contenders(item, all());
  }

  /**
   * Like {@link #contenders}, for the item that an edit would add. That item has the number 0.
   *
   * @param replaced the id of an item that the edit would replace, or empty
   */
  public List<Shortcut> contendersIf(KeyEdit own, String replaced) {
    Shortcut item = Shortcut.own(0, own);
    return contenders(
        item,
        Stream.concat(Stream.of(item), all().stream().filter(other -> !other.id().equals(replaced)))
            .toList());
  }

  /** Saves an item's edit in place of its present one. An empty value removes the edit. */
  public void put(Shortcut item, Optional<KeyEdit> next) {
    file.change(
        edits -> {
          var changed = new ArrayList<>(edits);
          int at = item.stored().map(changed::indexOf).orElse(-1);
          if (at >= 0) {
            changed.remove(at);
          }
          next.filter(edit -> !edit.changesNothing())
              .ifPresent(edit -> changed.add(at < 0 ? changed.size() : at, edit));
          return List.copyOf(changed);
        });
  }

  /** Adds edits. Each replaces any earlier edit of the same item. */
  public void add(List<KeyEdit> more) {
    file.change(
        edits ->
            Stream.concat(
                    edits.stream()
                        .filter(
                            edit ->
                                more.stream()
                                    .noneMatch(
                                        other ->
                                            other.equals(edit)
                                                || (other.origin().isPresent()
                                                    && other.origin().equals(edit.origin())))),
                    more.stream())
                .toList());
  }

  /** Asks for a contribution's items, and throws if one is not valid. */
  public void check(Contribution<?> contribution) {
    var unused = read(contribution);
  }

  private List<Shortcut> refresh(List<KeyEdit> edits) {
    Object present = List.of(registry.generation(), edits);
    if (!present.equals(cacheKey)) {
      cacheKey = present;
      items = KeyEditMatching.apply(edits, declared());
      byOperator = items.stream().collect(groupingBy(item -> item.call().operator()));
    }
    return items;
  }

  private List<Shortcut> itemsFor(Call call, List<KeyEdit> edits) {
    var unused = refresh(edits);
    List<Shortcut> sameOperator = byOperator.get(call.operator());
    if (sameOperator == null) {
      return List.of();
    }
    String command = CommandText.format(call);
    return sameOperator.stream()
        .filter(item -> item.command().equals(command))
        .sorted(Comparator.comparing((Shortcut item) -> !item.isOn()).thenComparing(this::isOfTool))
        .toList();
  }

  private static String keyOf(List<Shortcut> items) {
    return items.isEmpty() || !items.get(0).isOn() ? "" : items.get(0).chord().toString();
  }

  private List<Shortcut> contenders(Shortcut item, List<Shortcut> among) {
    return among.stream()
        .filter(
            other ->
                other.equals(item)
                    || (item.isOn()
                        && other.isOn()
                        && other.chord().equals(item.chord())
                        && mayMeet(item, other)
                        && !other.command().equals(item.command())
                        && (other.stored().isPresent()
                            || item.stored().isPresent()
                            || !other.author().equals(item.author()))))
        .sorted(Comparator.comparingInt(Shortcut::lookupOrder))
        .toList();
  }

  /**
   * A tool is meant to take over keys for as long as it is active, so it competes only with itself.
   */
  private boolean mayMeet(Shortcut item, Shortcut other) {
    return isOfTool(item) || isOfTool(other)
        ? item.keymap().equals(other.keymap())
        : item.overlaps(other);
  }

  private List<Shortcut> declared() {
    return registry.all(Role.KEYMAP_ITEMS).stream()
        .filter(contribution -> withHostKeys || !contribution.owner().id().startsWith("mortise."))
        .sorted(Comparator.comparing(contribution -> contribution.owner().builtIn()))
        .flatMap(
            contribution -> {
              try {
                return read(contribution).all().stream();
              } catch (MortiseException fault) {
                registry.reportOnce(contribution, fault);
                return Stream.empty();
              }
            })
        .toList();
  }

  private static Declared read(Contribution<?> contribution) {
    return contribution.declaration(
        Declared.class,
        code -> {
          List<KeymapItem> given = ((KeymapItems) code).items();
          List<Call> calls = given.stream().map(item -> Batch.unwrap(item.call())).toList();
          var all = new ArrayList<Shortcut>();
          for (int at = 0; at < given.size(); at++) {
            Call call = calls.get(at);
            boolean only =
                calls.stream().filter(other -> other.operator().equals(call.operator())).count()
                    == 1;
            var origin =
                new KeyEdit.Origin(
                    contribution.owner().id(),
                    given.get(at).keymap(),
                    Chord.parse(given.get(at).keys()).toString(),
                    CommandText.format(call),
                    only);
            all.add(Shortcut.declared(origin, call, contribution.owner().name()));
          }
          return new Declared(List.copyOf(all));
        });
  }
}
