package example.free_keys;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.EnumItem;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Alignment;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** Reads the keymap. The panel shows a button for each key, which is greyed if the key is taken. */
@Addon(
    id = "example.free_keys",
    name = "Free Keys",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, Keys tab",
    description = "Shows which shortcuts are unused, and which conflict.")
@Component
@PanelType(id = "free_keys.panel", label = "Free Keys", editor = "view3d", tab = "Keys")
public final class FreeKeys implements Panel {
  /** In the order in which a shortcut spells them. */
  public enum Modifier {
    CTRL,
    ALT,
    SHIFT
  }

  static final List<String> KEYS =
      Stream.concat(
              "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789".chars().mapToObj(Character::toString),
              IntStream.rangeClosed(1, 12).mapToObj(number -> "F" + number))
          .toList();

  /** The question that both the panel and the operator ask. */
  public interface Query {
    @Declared
    Property<String> KEYMAP =
        Property.ofEnumFrom("keymap", (context, values) -> keymapsOf(context)).label("Where");

    @Declared
    Property<Set<Modifier>> MODIFIERS = Property.ofFlags("modifiers", Modifier.class, Set.of());
  }

  @Override
  public void draw(Context context, Layout layout) {
    Values query = context.group(Shown.class);
    layout.prop(query, Query.KEYMAP);
    layout.prop(query, Query.MODIFIERS).text("").expand();
    Layout grid = layout.grid(6).aligned();
    usesOf(context, query)
        .forEach(
            (keys, uses) ->
                grid.operator(Copy.class)
                    .set(Copy.TEXT, keys)
                    .text(keys.substring(keys.lastIndexOf('+') + 1))
                    .enabled(uses.isEmpty())
                    .tooltip(
                        uses.isEmpty()
                            ? "Free. Click to copy it."
                            : uses.stream()
                                .map(ShortcutInfo::label)
                                .distinct()
                                .collect(joining(", "))));
    List<ShortcutInfo> conflicting =
        context.shortcuts().stream().filter(item -> !item.conflicts().isEmpty()).toList();
    layout
        .row(Alignment.CENTER)
        .label(conflicting.isEmpty() ? "No shortcuts conflict." : "Conflicts")
        .active(false);
    conflicting.forEach(layout::shortcut);
  }

  /**
   * Returns the items that take each key, with the modifiers and in the place that a query names.
   */
  static Map<String, List<ShortcutInfo>> usesOf(Context context, Values query) {
    String held =
        query.get(Query.MODIFIERS).stream()
            .sorted()
            .map(modifier -> modifier.name().toLowerCase(Locale.ROOT) + "+")
            .collect(joining());
    var uses = new LinkedHashMap<String, List<ShortcutInfo>>();
    KEYS.forEach(key -> uses.put(held + key, new ArrayList<>()));
    for (ShortcutInfo item : context.shortcuts()) {
      List<ShortcutInfo> ofKey = uses.get(item.keys().replace("release+", ""));
      if (ofKey != null && item.isOn() && overlap(item.keymap(), query.get(Query.KEYMAP))) {
        ofKey.add(item);
      }
    }
    return uses;
  }

  /**
   * A key is free everywhere only if no keymap has it. An editor also has the keys of its regions.
   */
  private static boolean overlap(String keymap, String other) {
    return keymap.equals("window")
        || other.equals("window")
        || (keymap + ".").startsWith(other + ".")
        || (other + ".").startsWith(keymap + ".");
  }

  private static List<EnumItem> keymapsOf(Context context) {
    return Stream.concat(
            Stream.of("window"), context.shortcuts().stream().map(ShortcutInfo::keymap).sorted())
        .distinct()
        .map(id -> new EnumItem(id, id.equals("window") ? "Everywhere" : id))
        .toList();
  }

  @Component
  @GroupType(id = "free_keys", owner = GroupType.WINDOW_MANAGER)
  public static final class Shown implements PropertyGroup, Query {}

  @Component
  @OperatorType(id = "free_keys.list", label = "Print Free Keys", utility = true)
  public static final class Print implements SimpleOperator, Query {
    @Override
    public void run(Context context, Values args) {
      context.print(
          usesOf(context, args).entrySet().stream()
              .filter(key -> key.getValue().isEmpty())
              .map(Map.Entry::getKey)
              .collect(joining(" ")));
    }
  }

  @Component
  @OperatorType(id = "free_keys.copy", label = "Copy Shortcut", utility = true, internal = true)
  public static final class Copy implements SimpleOperator {
    @Declared static final Property<String> TEXT = Property.ofString("text", "").required();

    @Override
    public void run(Context context, Values args) {
      context.setClipboard(args.get(TEXT));
      context.info("Copied " + args.get(TEXT) + ".");
    }
  }

  /**
   * Opens the panel at the pointer, and lets the user change that key in the add-on's preferences.
   */
  @Component
  public static final class OwnKeys implements KeymapItems, AddonPreferences {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.ofCommand("window", "ctrl+alt+K", "wm.call_panel id=free_keys.panel"));
    }

    @Override
    public void draw(Context context, Layout layout, Values preferences) {
      context.shortcuts().stream()
          .filter(item -> item.addon().equals("example.free_keys"))
          .forEach(layout::shortcut);
    }
  }
}
