package mortise.wm.keymap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.screen.Spot;

/**
 * Finds the call for a key: the keymap of a button, region, editor and window in this order, and in
 * each the user's keys, then add-ons', then built-in ones.
 */
public final class Keymaps {
  private static final String WINDOW = "window";
  private static final String BUTTON = "button";

  private record Binding(String keymap, Chord chord, Call call) {}

  private record Bindings(List<Binding> all) {}

  private final Registry registry;
  private final KeyEdits edits;

  public Keymaps(Registry registry, KeyEdits edits) {
    this.registry = registry;
    this.edits = edits;
  }

  public KeyEdits edits() {
    return edits;
  }

  /** The calls that are bound to a key, in the order in which they are tried. */
  public List<Call> callsFor(Chord chord, Spot spot) {
    return Stream.of(BUTTON, spot.editor() + "." + spot.region(), spot.editor(), WINDOW)
        .skip(spot.isOverControl() ? 0 : 1)
        .flatMap(
            keymap ->
                bindings()
                    .filter(
                        binding ->
                            binding.keymap().equals(keymap) && binding.chord().equals(chord)))
        .map(Binding::call)
        .toList();
  }

  /** The key that makes exactly this call, or empty. */
  public String shortcutOf(Call call) {
    return bindings()
        .filter(binding -> binding.call().equals(call))
        .findFirst()
        .map(binding -> binding.chord().toString())
        .orElse("");
  }

  /** Asks for a contribution's items, and throws if one is not valid. */
  public void check(Contribution<?> items) {
    var unused = read(items);
  }

  /** The user's key takes the place of an operator's first item, with its keymap and arguments. */
  private Stream<Binding> bindings() {
    Map<String, Chord> edited = edits.all();
    if (edited.isEmpty()) {
      return declared();
    }
    var rest = new ArrayList<>(declared().toList());
    var own = new ArrayList<Binding>();
    edited.forEach(
        (operator, chord) -> {
          Binding first =
              rest.stream()
                  .filter(item -> item.call().operator().equals(operator))
                  .findFirst()
                  .orElse(new Binding(WINDOW, chord, Call.of(operator)));
          rest.removeIf(
              item -> item.call().equals(first.call()) && item.keymap().equals(first.keymap()));
          if (!chord.equals(Chord.NONE) && registry.find(Role.OPERATOR, operator).isPresent()) {
            own.add(new Binding(first.keymap(), chord, first.call()));
          }
        });
    return Stream.concat(own.stream(), rest.stream());
  }

  private Stream<Binding> declared() {
    return registry.all(Role.KEYMAP_ITEMS).stream()
        .sorted(Comparator.comparing(items -> items.owner().builtIn()))
        .flatMap(
            items -> {
              try {
                return read(items).all().stream();
              } catch (MortiseException fault) {
                registry.reportOnce(items, fault);
                return Stream.empty();
              }
            });
  }

  private static Bindings read(Contribution<?> items) {
    return items.declaration(
        Bindings.class,
        code ->
            new Bindings(
                ((KeymapItems) code)
                    .items().stream()
                        .map(
                            item ->
                                new Binding(item.keymap(), Chord.parse(item.keys()), item.call()))
                        .toList()));
  }
}
