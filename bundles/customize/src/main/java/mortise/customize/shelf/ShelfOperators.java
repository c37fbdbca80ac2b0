package mortise.customize.shelf;

import static java.util.Objects.requireNonNull;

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
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.call.Polls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.model.Overrides;
import mortise.wm.model.UiLocation;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.state.Contexts;
import mortise.wm.view.InputRouter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Pressing, moving, removing and listing the user's buttons. */
public final class ShelfOperators {
  static final Property<String> BUTTON_LABEL = ShelfForm.LABEL.required().hidden();
  static final Property<String> RENAME =
      Property.ofString("rename", "").maxLength(200).label("Label");
  static final Property<String> BEFORE =
      Property.ofString("before", "")
          .hidden()
          .description("The label of the button that it is to stand before");

  private ShelfOperators() {}

  /** The button that the argument {@code before} names. */
  static Optional<ShelfButton> buttonToPrecede(Shelf shelf, Values args) {
    return Optional.of(args.get(BEFORE)).filter(label -> !label.isEmpty()).map(shelf::require);
  }

  @Component
  @OperatorType(
      id = "shelf.move",
      label = "Move Button",
      description = "Put a button before another, or last on a tab",
      utility = true)
  public static final class Move extends BuiltInOperator implements Operator {
    private final Shelf shelf;

    @Activate
    public Move(@Reference WindowManager host, @Reference Shelf shelf) {
      super(host, BUTTON_LABEL, BEFORE, ShelfForm.TAB);
      this.shelf = shelf;
    }

    @Override
    public Result execute(Context context, Values args) {
      ShelfButton button = shelf.require(args.get(BUTTON_LABEL));
      Optional<ShelfButton> next = buttonToPrecede(shelf, args);
      String tab =
          next.map(ShelfButton::tab)
              .orElse(
                  args.isSet(ShelfForm.TAB)
                      ? Shelf.normalize(args.get(ShelfForm.TAB))
                      : button.tab());
      return next.equals(Optional.of(button))
          ? Result.CANCELLED
          : afterCommit(
              () ->
                  shelf.put(
                      button.label(),
                      button.withTab(tab),
                      Optional.of(next.map(ShelfButton::label).orElse(""))));
    }
  }

  @Component
  @OperatorType(
      id = "shelf.rename_tab",
      label = "Rename Tab",
      description = "Give a tab of the shelf another name",
      icon = "pencil-outline",
      utility = true)
  public static final class RenameTab extends BuiltInOperator implements Operator {
    private final Shelf shelf;

    @Activate
    public RenameTab(@Reference WindowManager host, @Reference Shelf shelf) {
      super(host, ShelfForm.TAB.required().hidden(), RENAME.required().label("Name"));
      this.shelf = shelf;
    }

    @Override
    public Result execute(Context context, Values args) {
      String tab = Shelf.normalize(args.get(ShelfForm.TAB));
      if (!shelf.tabs().contains(tab)) {
        throw new MortiseException(
            "The shelf has no tab "
                + Messages.quote(tab)
                + "."
                + Messages.suggest(tab, shelf.tabs()));
      }
      return afterCommit(
          () ->
              shelf
                  .file()
                  .change(
                      buttons ->
                          buttons.stream()
                              .map(
                                  button ->
                                      button.tab().equals(tab)
                                          ? button.withTab(Shelf.normalize(args.get(RENAME)))
                                          : button)
                              .toList()));
    }
  }

  @Component
  @OperatorType(
      id = "shelf.remove",
      label = "Remove Button",
      description = "Take a button off the shelf, with its keys",
      icon = "delete-outline",
      utility = true)
  public static final class Remove extends BuiltInOperator implements Operator {
    private final Keymaps keymaps;
    private final Shelf shelf;

    @Activate
    public Remove(@Reference WindowManager host, @Reference Shelf shelf) {
      super(host, BUTTON_LABEL);
      this.keymaps = host.keymaps();
      this.shelf = shelf;
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(
          Dialog.ofQuestion(
                  "Remove "
                      + Messages.quote(args.get(BUTTON_LABEL))
                      + "? Undo does not bring it back.")
              .confirmText("Remove"));
    }

    @Override
    public Result execute(Context context, Values args) {
      String label = shelf.require(args.get(BUTTON_LABEL)).label();
      return afterCommit(
          () -> {
            shelf.remove(label);
            keymaps
                .itemsFor(ShelfButton.press(label))
                .forEach(item -> keymaps.put(item, Optional.empty()));
          });
    }
  }

  @Component
  @OperatorType(
      id = ShelfButton.RUN,
      label = "Press Button",
      description = "Do what a button of the shelf, or a macro, holds",
      utility = true)
  public static final class Press extends BuiltInOperator implements Operator {
    private final Contexts contexts;
    private final Calls calls;
    private final InputRouter input;
    private final Shelf shelf;
    private final RequiredAddons requiredAddons;

    @Activate
    public Press(@Reference WindowManager host, @Reference Shelf shelf) {
      super(host, BUTTON_LABEL);
      this.contexts = host.contexts();
      this.calls = host.calls();
      this.input = host.input();
      this.shelf = shelf;
      this.requiredAddons =
          new RequiredAddons(host.registry(), host.contexts(), host.addons(), host.polls());
    }

    @Override
    public Poll poll(Context context, Values args) {
      try {
        return Polls.toPoll(requiredAddons.refusal(shelf.require(args.get(BUTTON_LABEL))));
      } catch (MortiseException absent) {
        return Poll.require(false, absent.getMessage());
      }
    }

    @Override
    public Optional<String> description(Context context, Values args) {
      return shelf
          .find(args.get(BUTTON_LABEL))
          .map(
              button ->
                  button.tooltip().isEmpty()
                      ? button.commands() + button.script()
                      : button.tooltip());
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      ShelfButton button = shelf.require(args.get(BUTTON_LABEL));
      UiLocation location = UiLocation.of(context);
      return button.interactive() && operatorStack.depth() == 1
          ? replaceWith(() -> input.activate(button.toCall(), location))
          : execute(context, args);
    }

    @Override
    public Result execute(Context context, Values args) {
      Call call = shelf.require(args.get(BUTTON_LABEL)).toCall();
      Overrides overrides = contexts.ambient();
      return operatorStack.depth() > 1
          ? context.call(call)
          : replaceWith(() -> calls.run(call, overrides));
    }
  }

  @Component
  @OperatorType(
      id = "shelf.list",
      label = "Print Shelf",
      description = "Print the buttons and macros as one line of JSON",
      utility = true)
  public static final class Print extends BuiltInOperator implements Operator {
    private final Shelf shelf;

    @Activate
    public Print(@Reference WindowManager host, @Reference Shelf shelf) {
      super(host);
      this.shelf = shelf;
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(requireNonNull(shelf.file().export().get("buttons"))));
      return Result.FINISHED;
    }
  }
}
