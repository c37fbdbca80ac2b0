package mortise.customize.keys;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Layout;
import mortise.data.file.CheckedJsonObject;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.layout.Captions;
import mortise.wm.layout.HostFields;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.model.Batch;
import mortise.wm.model.Chord;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators that edit and list the keymaps. */
public final class KeymapOperators {
  public static final Property<String> KEYS =
      Property.ofString("keys", "").label("Shortcut").description("Click, and press the keys");

  private static final Property<String> OPERATOR = Property.ofString("operator", "").hidden();
  private static final Property<String> ITEM = Property.ofString("item", "").hidden();
  private static final Property<String> COMMAND = Property.ofString("command", "").multiLine();
  private static final Property<String> WORDS = Property.ofString("words", "").hidden();
  private static final Property<Boolean> ON = Property.ofBoolean("on", true).hidden();
  private static final Property<Boolean> RESET = Property.ofBoolean("reset", false).hidden();

  private KeymapOperators() {}

  /** Draws the field that records a key and, below it, any conflict with another keymap item. */
  public static void drawKeys(
      KeymapDescriptions descriptions,
      Layout layout,
      Values args,
      String keymap,
      Call call,
      String replaced) {
    HostFields.keys(layout.prop(args, KEYS));
    try {
      if (!args.get(KEYS).isBlank()) {
        drawGestures(layout, args);
      }
      String conflict =
          args.get(KEYS).isBlank()
              ? ""
              : descriptions.conflictIf(
                  KeyEdit.own(keymap, Chord.parse(args.get(KEYS)), call), replaced);
      if (!conflict.isEmpty()) {
        layout.label(conflict).icon("alert-outline").alert(true);
      }
    } catch (MortiseException wrong) {
      layout.label(wrong.getMessage()).alert(true);
    }
  }

  /**
   * Draws a button for each thing that can be done with the recorded key, since the field records
   * only presses.
   */
  private static void drawGestures(Layout layout, Values args) {
    Chord chord = Chord.parse(args.get(KEYS));
    Layout row = layout.row().aligned();
    for (Chord.Gesture gesture : Chord.Gesture.values()) {
      if (gesture.suits(chord.key())) {
        row.operator(
                Call.of("wm.context_set")
                    .set("path", args.path(KEYS))
                    .set("value", chord.with(gesture).toString()))
            .text(gesture.label())
            .tooltip("When the shortcut runs")
            .pressed(gesture == chord.gesture());
      }
    }
  }

  private static Property<String> keymapArgument(KeymapDescriptions descriptions) {
    return Property.ofEnumFrom("keymap", (context, args) -> descriptions.choices())
        .label("Where")
        .description("Where the pointer must be for the key to count");
  }

  private static Call callOf(OperatorCatalog operators, Values args) {
    Batch batch = Batch.parse(args.get(COMMAND));
    operators.check(batch);
    return batch.toCall("Commands");
  }

  private static Chord chordOf(Values args) {
    return args.get(KEYS).isBlank() ? Chord.NONE : Chord.parse(args.get(KEYS));
  }

  @Component
  @OperatorType(
      id = "keymap.rebind",
      label = "Assign Shortcut",
      description = "Give an operator or keymap item another key",
      icon = "keyboard-outline",
      utility = true)
  public static final class Rebind extends BuiltInOperator implements Operator {
    private final Registry registry;
    private final Keymaps keymaps;
    private final Captions captions;
    private final KeymapDescriptions keymapDescriptions;

    @Activate
    public Rebind(@Reference WindowManager host) {
      super(host, OPERATOR, ITEM, KEYS, RESET);
      this.registry = host.registry();
      this.keymaps = host.keymaps();
      this.captions = host.captions();
      this.keymapDescriptions = host.keymapDescriptions();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          args.isSet(OPERATOR) || args.isSet(ITEM),
          "It needs an operator. In the window, right-click a button, or use Preferences.");
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return args.isSet(KEYS) || args.get(RESET)
          ? execute(context, args)
          : context.showDialog(Dialog.ofArguments().confirmText("Assign"));
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      Optional<Shortcut> item = namedItems(args).stream().findFirst();
      Call call = item.map(Shortcut::call).orElse(Call.of(args.get(OPERATOR)));
      drawKeys(
          keymapDescriptions,
          layout,
          args,
          item.map(Shortcut::keymap).orElse(Shortcut.WINDOW),
          call,
          item.map(Shortcut::id).orElse(""));
      layout
          .label(
              "For "
                  + captions.of(call)
                  + item.filter(Shortcut::isOn)
                      .map(old -> ", in place of " + old.chord().spelled())
                      .orElse("")
                  + ".")
          .active(false);
    }

    @Override
    public Result execute(Context context, Values args) {
      List<Shortcut> items = namedItems(args);
      if (args.get(RESET)) {
        List<Shortcut> edited =
            args.isSet(ITEM)
                ? items
                : keymaps.all().stream()
                    .filter(item -> item.call().operator().equals(args.get(OPERATOR)))
                    .toList();
        return afterCommit(() -> edited.forEach(item -> keymaps.put(item, Optional.empty())));
      }
      if (!args.isSet(KEYS)) {
        throw new MortiseException("Give the keys, or keys=\"\" for none.");
      }
      Chord chord = chordOf(args);
      return afterCommit(
          () -> {
            if (items.isEmpty() && !chord.equals(Chord.NONE)) {
              keymaps.add(
                  List.of(KeyEdit.own(Shortcut.WINDOW, chord, Call.of(args.get(OPERATOR)))));
            }
            // In each keymap, the first item gets the key and the others are switched off.
            var keymapsWithKey = new HashSet<String>();
            for (Shortcut item : items) {
              keymaps.put(
                  item,
                  Optional.of(
                      item.draft()
                          .withKeys(keymapsWithKey.add(item.keymap()) ? chord : Chord.NONE)));
            }
          });
    }

    /**
     * Returns the items that the arguments name: the item with the given id, or else the operator's
     * first item and all others that have the same command.
     */
    private List<Shortcut> namedItems(Values args) {
      if (args.isSet(ITEM)) {
        return List.of(keymaps.require(args.get(ITEM)));
      }
      if (!args.isSet(OPERATOR)) {
        throw new MortiseException("Name the operator, or an item that keymap.list prints.");
      }
      String id = registry.require(Role.OPERATOR, args.get(OPERATOR)).id();
      List<Shortcut> all =
          keymaps.all().stream().filter(item -> item.call().operator().equals(id)).toList();
      // A tool's own mouse button is not the operator's shortcut.
      List<Shortcut> general = all.stream().filter(item -> !keymaps.isOfTool(item)).toList();
      return general.stream()
          .filter(item -> item.command().equals(general.get(0).command()))
          .toList();
    }
  }

  @Component
  @OperatorType(
      id = "keymap.add",
      label = "Add Shortcut",
      description = "Give a command a key",
      icon = "plus",
      utility = true)
  public static final class Add extends BuiltInOperator implements Operator {
    private final OperatorCatalog operators;
    private final Keymaps keymaps;
    private final KeymapDescriptions keymapDescriptions;

    @Activate
    public Add(@Reference WindowManager host) {
      super(host, keymapArgument(host.keymapDescriptions()), KEYS.required(), COMMAND.required());
      this.operators = host.operators();
      this.keymaps = host.keymaps();
      this.keymapDescriptions = host.keymapDescriptions();
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      Call call = Call.of(Batch.OPERATOR);
      drawKeys(
          keymapDescriptions, layout, args, args.get(properties().get(0)).toString(), call, "");
      layout.prop(args, properties().get(0));
      layout.prop(args, COMMAND);
    }

    @Override
    public Result execute(Context context, Values args) {
      KeyEdit edit =
          KeyEdit.own(
              args.get(properties().get(0)).toString(),
              Chord.parse(args.get(KEYS)),
              callOf(operators, args));
      return afterCommit(() -> keymaps.add(List.of(edit)));
    }
  }

  @Component
  @OperatorType(
      id = "keymap.edit",
      label = "Edit Shortcut",
      description = "Switch a keymap item on or off, or change what it runs and where",
      utility = true)
  public static final class Edit extends BuiltInOperator implements Operator {
    private final OperatorCatalog operators;
    private final Keymaps keymaps;

    @Activate
    public Edit(@Reference WindowManager host) {
      super(host, keymapArgument(host.keymapDescriptions()), ITEM.required(), ON, COMMAND);
      this.operators = host.operators();
      this.keymaps = host.keymaps();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Result invoke(Context context, Values args, Event event) {
      if (args.isSet(ON)) {
        return execute(context, args);
      }
      Shortcut item = keymaps.require(args.get(ITEM));
      args.set((Property<String>) properties().get(0), item.keymap());
      args.set(COMMAND, item.command());
      return context.showDialog(Dialog.ofArguments().width(480));
    }

    @Override
    public Result execute(Context context, Values args) {
      Shortcut item = keymaps.require(args.get(ITEM));
      KeyEdit edit = item.draft();
      edit = args.isSet(ON) ? edit.switched(args.get(ON)) : edit;
      edit = args.isSet(COMMAND) ? edit.withCall(callOf(operators, args)) : edit;
      Optional<KeyEdit> next =
          Optional.of(
              args.isSet(properties().get(0))
                  ? edit.withKeymap(args.get(properties().get(0)).toString())
                  : edit);
      return afterCommit(() -> keymaps.put(item, next));
    }
  }

  @Component
  @OperatorType(
      id = "keymap.reset",
      label = "Reset Shortcuts",
      description =
          "Take back the edit of one item or of all. An item of your own is removed only by its id",
      icon = "backup-restore",
      utility = true)
  public static final class Reset extends BuiltInOperator implements Operator {
    private final Keymaps keymaps;

    @Activate
    public Reset(@Reference WindowManager host) {
      super(host, ITEM);
      this.keymaps = host.keymaps();
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return args.isSet(ITEM)
          ? execute(context, args)
          : context.showDialog(
              Dialog.ofQuestion(
                      "Give every item its usual key again? The shortcuts that you added stay.")
                  .confirmText("Reset"));
    }

    @Override
    public Result execute(Context context, Values args) {
      if (args.isSet(ITEM)) {
        Shortcut item = keymaps.require(args.get(ITEM));
        return afterCommit(() -> keymaps.put(item, Optional.empty()));
      }
      return afterCommit(
          () ->
              keymaps
                  .file()
                  .change(
                      edits -> edits.stream().filter(edit -> edit.origin().isEmpty()).toList()));
    }
  }

  @Component
  @OperatorType(
      id = "keymap.list",
      label = "Print Shortcuts",
      description = "Print the keymap items, or those with some words or a key",
      utility = true)
  public static final class Print extends BuiltInOperator implements Operator {
    private final KeymapDescriptions keymapDescriptions;

    @Activate
    public Print(@Reference WindowManager host) {
      super(host, WORDS, KEYS);
      this.keymapDescriptions = host.keymapDescriptions();
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(
          Json.write(
              keymapDescriptions.find(args.get(WORDS), args.get(KEYS)).stream()
                  .map(
                      item ->
                          CheckedJsonObject.of(
                              "item",
                              item.id(),
                              "name",
                              keymapDescriptions.name(item),
                              "keymap",
                              item.keymap(),
                              "keys",
                              item.chord().toString(),
                              "command",
                              item.command(),
                              "owner",
                              item.owner(),
                              "off",
                              !item.isOn(),
                              "edited",
                              item.stored().isPresent(),
                              "conflict",
                              keymapDescriptions.conflict(item)))
                  .toList()));
      return Result.FINISHED;
    }
  }
}
