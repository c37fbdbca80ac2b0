package mortise.customize.shelf;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.customize.page.PageState;
import mortise.data.file.CheckedJsonObject;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;

/** The user's buttons, in their order. A tab is there as long as a button names it. */
public final class Shelf {
  /** The tab of a button that is given none while there are none. */
  public static final String FIRST_TAB = "Shelf";

  private static final int MAX_BUTTONS = 10_000;

  private final LiveFile<List<ShelfButton>> file;

  public Shelf(Path profile, Consumer<String> warnings) {
    this.file =
        new LiveFile<>(
            new JsonFile(profile.resolve("shelf.json"), 1),
            List.of(),
            Shelf::read,
            buttons -> Map.of("buttons", buttons.stream().map(ShelfButton::write).toList()),
            warnings);
  }

  /** A label or tab as it is kept, however its letters were composed. */
  public static String tidy(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  public LiveFile<List<ShelfButton>> file() {
    return file;
  }

  public List<ShelfButton> all() {
    return file.get();
  }

  public List<String> tabs() {
    return all().stream().map(ShelfButton::tab).filter(tab -> !tab.isEmpty()).distinct().toList();
  }

  /** The tab that is in view. */
  String shownTab(Context context) {
    String chosen = context.group(PageState.class).get(PageState.SHELF_TAB);
    List<String> tabs = tabs();
    return tabs.contains(chosen) ? chosen : tabs.stream().findFirst().orElse(FIRST_TAB);
  }

  public List<ShelfButton> on(String tab) {
    return all().stream().filter(button -> button.tab().equals(tab)).toList();
  }

  public Optional<ShelfButton> find(String label) {
    int at = indexOf(all(), tidy(label));
    return at < 0 ? Optional.empty() : Optional.of(all().get(at));
  }

  public ShelfButton require(String label) {
    return find(label)
        .orElseThrow(
            () ->
                new MortiseException(
                    "The shelf has no button "
                        + Messages.quote(label)
                        + "."
                        + Messages.suggest(
                            label, all().stream().map(ShelfButton::label).toList())));
  }

  public void requireFree(String label) {
    requireFree(all(), label);
  }

  /** The label itself, or with the lowest number that no button has. */
  public String freeLabel(String wanted) {
    return freeLabel(all(), wanted);
  }

  /**
   * Adds a button, or changes one.
   *
   * @param replaced the label of the one whose place it takes, or empty
   * @param before the label of the one that it is to stand before; empty for its present place, or
   *     the end
   */
  public void put(String replaced, ShelfButton button, Optional<String> before) {
    file.change(
        buttons -> {
          var next = new ArrayList<>(buttons);
          int at = indexOf(next, replaced);
          if (at >= 0) {
            next.remove(at);
          }
          requireFree(next, button.label());
          int place = before.map(label -> indexOf(next, label)).orElse(at);
          next.add(place < 0 ? next.size() : place, button);
          return List.copyOf(next);
        });
  }

  public void remove(String label) {
    file.change(
        buttons -> buttons.stream().filter(button -> !button.label().equals(label)).toList());
  }

  /**
   * Adds another profile's buttons. One whose label is taken by a different button gets a number.
   */
  public void merge(List<ShelfButton> others) {
    file.change(
        buttons -> {
          var next = new ArrayList<>(buttons);
          for (ShelfButton other : others) {
            if (next.stream()
                .noneMatch(
                    own -> own.label().startsWith(other.label()) && own.holdsTheSameAs(other))) {
              next.add(other.called(freeLabel(next, other.label())));
            }
          }
          return List.copyOf(next);
        });
  }

  private static void requireFree(List<ShelfButton> buttons, String label) {
    if (indexOf(buttons, label) >= 0) {
      throw new MortiseException(
          "The shelf already has a button "
              + Messages.quote(label)
              + ". Choose another label, or edit that button.");
    }
    if (buttons.size() >= MAX_BUTTONS) {
      throw new MortiseException("The shelf has " + MAX_BUTTONS + " buttons, which is the limit.");
    }
  }

  private static String freeLabel(List<ShelfButton> buttons, String wanted) {
    String label = wanted;
    for (int number = 2; indexOf(buttons, label) >= 0; number++) {
      label = wanted + " (" + number + ")";
    }
    return label;
  }

  private static int indexOf(List<ShelfButton> buttons, String label) {
    return IntStream.range(0, buttons.size())
        .filter(at -> buttons.get(at).label().equals(label))
        .findFirst()
        .orElse(-1);
  }

  private static List<ShelfButton> read(CheckedJsonObject file) {
    var buttons = new LinkedHashMap<String, ShelfButton>();
    for (CheckedJsonObject entry : file.objects("buttons")) {
      ShelfButton button = ShelfButton.read(entry);
      if (buttons.put(button.label(), button) != null) {
        throw entry.error("two buttons have the label " + Messages.quote(button.label()));
      }
    }
    return List.copyOf(buttons.values());
  }
}
