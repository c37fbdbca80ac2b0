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

/** The user's buttons, in order. A tab exists as long as a button names it. */
public final class Shelf {
  /** The tab that a new button goes on while the shelf has no tabs. */
  private static final String FIRST_TAB = "Shelf";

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

  /**
   * Strips a label or tab name and composes its letters, so that names that look equal are equal.
   */
  static String normalize(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  public LiveFile<List<ShelfButton>> file() {
    return file;
  }

  public List<ShelfButton> all() {
    return file.get();
  }

  List<String> tabs() {
    return all().stream().map(ShelfButton::tab).filter(tab -> !tab.isEmpty()).distinct().toList();
  }

  /** The tab that is in view. */
  String shownTab(Context context) {
    String chosen = context.group(PageState.class).get(PageState.SHELF_TAB);
    List<String> tabs = tabs();
    return tabs.contains(chosen) ? chosen : tabs.stream().findFirst().orElse(FIRST_TAB);
  }

  List<ShelfButton> buttonsOn(String tab) {
    return all().stream().filter(button -> button.tab().equals(tab)).toList();
  }

  Optional<ShelfButton> find(String label) {
    int at = indexOf(all(), normalize(label));
    return at < 0 ? Optional.empty() : Optional.of(all().get(at));
  }

  ShelfButton require(String label) {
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

  void requireFree(String label) {
    requireFree(all(), label);
  }

  /** Returns the label if it is free, and otherwise adds the lowest number that makes it free. */
  String freeLabel(String wanted) {
    return freeLabel(all(), wanted);
  }

  /**
   * Adds a button, or replaces one.
   *
   * @param replaced the label of the button to replace, or empty
   * @param before the label of the button that this one is to precede, where an unknown label means
   *     the end. If it is absent, a replacement keeps its position and a new button goes last.
   */
  void put(String replaced, ShelfButton button, Optional<String> before) {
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

  void remove(String label) {
    file.change(
        buttons -> buttons.stream().filter(button -> !button.label().equals(label)).toList());
  }

  /**
   * Adds another profile's buttons. A button whose label is taken by a different button gets a
   * number after its label.
   */
  public void merge(List<ShelfButton> others) {
    file.change(
        buttons -> {
          var next = new ArrayList<>(buttons);
          for (ShelfButton other : others) {
            if (next.stream()
                .noneMatch(
                    own ->
                        isLabelOrNumbered(own.label(), other.label())
                            && own.hasSameAction(other))) {
              next.add(other.withLabel(freeLabel(next, other.label())));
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

  /** Whether {@link #freeLabel} may have made a label from the wanted one. */
  private static boolean isLabelOrNumbered(String label, String wanted) {
    return label.startsWith(wanted) && label.substring(wanted.length()).matches("( \\(\\d+\\))?");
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
