package mortise.customize.shelf;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.customize.keys.KeymapOperators;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.layout.Captions;
import mortise.wm.layout.HostFields;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.model.Batch;
import mortise.wm.model.Chord;

/**
 * The arguments that describe a button, and the dialog that shows them. The operators that add and
 * edit a button share them.
 */
record ShelfForm(
    OperatorCatalog operators,
    Keymaps keymaps,
    Captions captions,
    KeymapDescriptions keymapDescriptions,
    Shelf shelf,
    RequiredAddons requiredAddons) {
  static final Property<String> LABEL = Property.ofString("label", "").maxLength(200);
  static final Property<String> COMMAND =
      Property.ofString("command", "")
          .multiLine()
          .label("Commands")
          .description("One on each line");
  static final Property<String> SCRIPT =
      Property.ofString("script", "").multiLine().description("Groovy, in place of commands");
  static final Property<String> TAB =
      Property.ofString("tab", "")
          .maxLength(200)
          .description("A new name makes a new tab. With none it is a macro, in the Edit menu");
  static final Property<String> ICON = Property.ofString("icon", "").maxLength(200);
  static final Property<String> TOOLTIP = Property.ofString("tooltip", "");
  static final Property<Boolean> INTERACTIVE =
      Property.ofBoolean("interactive", false)
          .description(
              "Start the one command as a menu does: with its dialog, the pointer and the last-used values");

  /** Returns a copy of a button with the given arguments applied. */
  ShelfButton apply(ShelfButton old, String label, Values args) {
    if (label.isBlank()) {
      throw new MortiseException("A button needs a label.");
    }
    boolean rewritten = args.isSet(COMMAND) || args.isSet(SCRIPT);
    String commands = rewritten ? lines(args.get(COMMAND)).strip() : old.commands();
    String script = rewritten ? lines(args.get(SCRIPT)).stripTrailing() : old.script();
    if (commands.isEmpty() == script.isEmpty()) {
      throw new MortiseException("A button needs either commands or a script.");
    }
    boolean same = commands.equals(old.commands()) && script.equals(old.script());
    if (!same && script.isEmpty()) {
      operators.check(Batch.parse(commands));
    }
    return new ShelfButton(
        Shelf.normalize(label),
        args.isSet(TAB) ? Shelf.normalize(args.get(TAB)) : old.tab(),
        args.isSet(ICON) ? args.get(ICON).strip() : old.icon(),
        args.isSet(TOOLTIP) ? args.get(TOOLTIP) : old.tooltip(),
        commands,
        script,
        args.isSet(INTERACTIVE) ? args.get(INTERACTIVE) : old.interactive(),
        same ? old.requiredAddons() : requiredAddons.usedBy(commands + script));
  }

  /** Suggests a label that describes the commands or the script, and that no button has yet. */
  String suggestLabel(Values args) {
    String label;
    try {
      List<Call> calls = Batch.parse(args.get(COMMAND)).calls();
      label = captions.of(calls.get(0)) + (calls.size() > 1 ? " +" + (calls.size() - 1) : "");
    } catch (MortiseException noCommands) {
      label =
          args.get(SCRIPT)
              .lines()
              .findFirst()
              .filter(line -> line.matches("\\s*//\\s*\\S.*"))
              .map(line -> Captions.shortened(line.strip().substring(2)))
              .orElse(args.get(SCRIPT).isBlank() ? "Button" : "Script");
    }
    return shelf.freeLabel(Shelf.normalize(label));
  }

  void draw(Layout layout, Values args, Property<String> label, boolean keysFirst) {
    Runnable keys =
        () ->
            KeymapOperators.drawKeys(
                keymapDescriptions,
                layout,
                args,
                Shortcut.WINDOW,
                ShelfButton.press(args.get(LABEL)),
                "");
    if (keysFirst) {
      keys.run();
    }
    layout.prop(args, label);
    if (!keysFirst) {
      keys.run();
    }
    layout.prop(args, TAB);
    HostFields.icons(layout.prop(args, ICON));
    layout.prop(args, TOOLTIP);
    if (args.get(SCRIPT).isEmpty() || !args.get(COMMAND).isEmpty()) {
      layout.prop(args, COMMAND);
    }
    if (args.get(COMMAND).isEmpty() || !args.get(SCRIPT).isEmpty()) {
      layout.prop(args, SCRIPT).scale(1, args.get(SCRIPT).isEmpty() ? 1 : 2);
    } else if (args.get(COMMAND).strip().lines().count() == 1) {
      layout.prop(args, INTERACTIVE);
    }
  }

  /**
   * Checks the argument for the key, and returns work to run after the commit. That work sets or
   * removes the button's key, and updates its existing shortcuts to the new label.
   */
  Runnable prepareKeyEdits(String oldLabel, String label, Values args) {
    boolean given = args.isSet(KeymapOperators.KEYS);
    Optional<Chord> chord =
        Optional.of(args.get(KeymapOperators.KEYS))
            .filter(keys -> !keys.isBlank())
            .map(Chord::parse);
    return () -> {
      List<Shortcut> items = keymaps.itemsFor(ShelfButton.press(oldLabel));
      for (Shortcut item : items) {
        Optional<KeyEdit> renamed = Optional.of(item.draft().withCall(ShelfButton.press(label)));
        keymaps.put(
            item,
            given && item.equals(items.get(0)) && (item.isOn() || chord.isPresent())
                ? chord.map(renamed.get()::withKeys)
                : renamed);
      }
      if (items.isEmpty()) {
        chord.ifPresent(
            keys ->
                keymaps.add(List.of(KeyEdit.own(Shortcut.WINDOW, keys, ShelfButton.press(label)))));
      }
    };
  }

  private static String lines(String text) {
    return text.lines().collect(joining("\n"));
  }
}
