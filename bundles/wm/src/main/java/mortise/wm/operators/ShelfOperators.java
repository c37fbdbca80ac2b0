package mortise.wm.operators;

import static java.util.Objects.requireNonNull;

import java.util.Map;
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
import mortise.base.Messages;
import mortise.data.file.Json;
import mortise.naming.Names;
import mortise.wm.WindowManager;
import mortise.wm.call.Polls;
import mortise.wm.context.Overrides;
import mortise.wm.pages.PageState;
import mortise.wm.screen.Spot;
import mortise.wm.shelf.Needs;
import mortise.wm.shelf.Shelf;
import mortise.wm.shelf.ShelfButton;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Making, changing and pressing the user's buttons. */
public final class ShelfOperators {
  /** What a new one is meant as. Only a button is on a tab. */
  enum Kind {
    BUTTON,
    MACRO,
    SHORTCUT
  }

  private static final Property<String> WHICH = ShelfForm.LABEL.required().hidden();
  private static final Property<String> RENAME =
      Property.ofString("rename", "").maxLength(200).label("Label");
  private static final Property<Kind> KIND = Property.ofEnum("kind", Kind.BUTTON).hidden();
  private static final Property<String> BEFORE =
      Property.ofString("before", "")
          .hidden()
          .description("The label of the button that it is to stand before");

  private ShelfOperators() {}

  private static Optional<ShelfButton> follower(WindowManager host, Values args) {
    return Optional.of(args.get(BEFORE))
        .filter(label -> !label.isEmpty())
        .map(host.shelf()::require);
  }

  @Component
  @OperatorType(
      id = "shelf.add",
      label = "Add to Shelf",
      description = "Make a button or macro of commands or a script",
      icon = "plus-box-outline",
      utility = true)
  public static final class Add extends BuiltIn implements Operator {
    @Activate
    public Add(@Reference WindowManager host) {
      super(
          host,
          ShelfForm.LABEL,
          ShelfForm.COMMAND,
          ShelfForm.SCRIPT,
          ShelfForm.TAB,
          ShelfForm.ICON,
          ShelfForm.TOOLTIP,
          ShelfForm.INTERACTIVE,
          KeymapOperators.KEYS,
          KIND,
          BEFORE);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      args.set(
          ShelfForm.LABEL,
          args.isSet(ShelfForm.LABEL)
              ? args.get(ShelfForm.LABEL)
              : new ShelfForm(host).suggestLabel(args));
      args.set(
          ShelfForm.TAB,
          args.isSet(ShelfForm.TAB) ? args.get(ShelfForm.TAB) : usualTab(context, args));
      return context.showDialog(
          Dialog.ofArguments()
              .title("New " + Names.title(args.get(KIND).name()))
              .confirmText("Add")
              .width(480));
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      new ShelfForm(host).draw(layout, args, ShelfForm.LABEL, args.get(KIND) == Kind.SHORTCUT);
    }

    @Override
    public Result execute(Context context, Values args) {
      var form = new ShelfForm(host);
      Optional<ShelfButton> follower = follower(host, args);
      var blank =
          new ShelfButton(
              "",
              follower.map(ShelfButton::tab).orElse(usualTab(context, args)),
              "",
              "",
              "",
              "",
              false,
              Map.of());
      ShelfButton button =
          form.apply(
              blank,
              args.isSet(ShelfForm.LABEL) ? args.get(ShelfForm.LABEL) : form.suggestLabel(args),
              args);
      host.shelf().requireFree(button.label());
      Runnable keys = form.keysFor(button.label(), button.label(), args);
      if (!button.tab().isEmpty()) {
        context.group(PageState.class).set(PageState.SHELF_TAB, button.tab());
      }
      return then(
          () -> {
            host.shelf().put("", button, follower.map(ShelfButton::label));
            keys.run();
          });
    }

    private String usualTab(Context context, Values args) {
      return args.get(KIND) == Kind.BUTTON ? PageState.shelfTab(host, context) : "";
    }
  }

  @Component
  @OperatorType(
      id = "shelf.edit",
      label = "Edit Button",
      description = "Change a button of the shelf",
      icon = "pencil-outline",
      utility = true)
  public static final class Edit extends BuiltIn implements Operator {
    @Activate
    public Edit(@Reference WindowManager host) {
      super(
          host,
          WHICH,
          RENAME,
          ShelfForm.COMMAND,
          ShelfForm.SCRIPT,
          ShelfForm.TAB,
          ShelfForm.ICON,
          ShelfForm.TOOLTIP,
          ShelfForm.INTERACTIVE,
          KeymapOperators.KEYS);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      ShelfButton button = host.shelf().require(args.get(WHICH));
      Map.of(
              RENAME,
              button.label(),
              ShelfForm.COMMAND,
              button.commands(),
              ShelfForm.SCRIPT,
              button.script(),
              ShelfForm.TAB,
              button.tab(),
              ShelfForm.ICON,
              button.icon(),
              ShelfForm.TOOLTIP,
              button.tooltip(),
              KeymapOperators.KEYS,
              host.keymaps().shortcutOf(ShelfButton.press(button.label())))
          .forEach(
              (argument, value) ->
                  args.set(argument, args.isSet(argument) ? args.get(argument) : value));
      args.set(ShelfForm.INTERACTIVE, button.interactive());
      return context.showDialog(Dialog.ofArguments().width(480));
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      new ShelfForm(host).draw(layout, args, RENAME, false);
    }

    @Override
    public Result execute(Context context, Values args) {
      var form = new ShelfForm(host);
      ShelfButton old = host.shelf().require(args.get(WHICH));
      ShelfButton button =
          form.apply(old, args.isSet(RENAME) ? args.get(RENAME) : old.label(), args);
      if (!button.label().equals(old.label())) {
        host.shelf().requireFree(button.label());
      }
      Runnable keys = form.keysFor(old.label(), button.label(), args);
      return then(
          () -> {
            host.shelf().put(old.label(), button, Optional.empty());
            keys.run();
          });
    }
  }

  @Component
  @OperatorType(
      id = "shelf.move",
      label = "Move Button",
      description = "Put a button before another, or last on a tab",
      utility = true)
  public static final class Move extends BuiltIn implements Operator {
    @Activate
    public Move(@Reference WindowManager host) {
      super(host, WHICH, BEFORE, ShelfForm.TAB);
    }

    @Override
    public Result execute(Context context, Values args) {
      ShelfButton button = host.shelf().require(args.get(WHICH));
      Optional<ShelfButton> follower = follower(host, args);
      String tab =
          follower
              .map(ShelfButton::tab)
              .orElse(
                  args.isSet(ShelfForm.TAB) ? Shelf.tidy(args.get(ShelfForm.TAB)) : button.tab());
      return follower.equals(Optional.of(button))
          ? Result.CANCELLED
          : then(
              () ->
                  host.shelf()
                      .put(
                          button.label(),
                          button.on(tab),
                          Optional.of(follower.map(ShelfButton::label).orElse(""))));
    }
  }

  @Component
  @OperatorType(
      id = "shelf.rename_tab",
      label = "Rename Tab",
      description = "Give a tab of the shelf another name",
      icon = "pencil-outline",
      utility = true)
  public static final class RenameTab extends BuiltIn implements Operator {
    @Activate
    public RenameTab(@Reference WindowManager host) {
      super(host, ShelfForm.TAB.required().hidden(), RENAME.required().label("Name"));
    }

    @Override
    public Result execute(Context context, Values args) {
      String tab = Shelf.tidy(args.get(ShelfForm.TAB));
      if (!host.shelf().tabs().contains(tab)) {
        throw new MortiseException(
            "The shelf has no tab "
                + Messages.quote(tab)
                + "."
                + Messages.suggest(tab, host.shelf().tabs()));
      }
      return then(
          () ->
              host.shelf()
                  .file()
                  .change(
                      buttons ->
                          buttons.stream()
                              .map(
                                  button ->
                                      button.tab().equals(tab)
                                          ? button.on(Shelf.tidy(args.get(RENAME)))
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
  public static final class Remove extends BuiltIn implements Operator {
    @Activate
    public Remove(@Reference WindowManager host) {
      super(host, WHICH);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(
          Dialog.ofQuestion(
                  "Remove " + Messages.quote(args.get(WHICH)) + "? Undo does not bring it back.")
              .confirmText("Remove"));
    }

    @Override
    public Result execute(Context context, Values args) {
      String label = host.shelf().require(args.get(WHICH)).label();
      return then(
          () -> {
            host.shelf().remove(label);
            host.keymaps()
                .itemsFor(ShelfButton.press(label))
                .forEach(item -> host.keymaps().put(item, Optional.empty()));
          });
    }
  }

  @Component
  @OperatorType(
      id = ShelfButton.RUN,
      label = "Press Button",
      description = "Do what a button of the shelf, or a macro, holds",
      utility = true)
  public static final class Press extends BuiltIn implements Operator {
    @Activate
    public Press(@Reference WindowManager host) {
      super(host, WHICH);
    }

    @Override
    public Poll poll(Context context, Values args) {
      try {
        return Polls.unless(new Needs(host).refusal(host.shelf().require(args.get(WHICH))));
      } catch (MortiseException absent) {
        return Poll.require(false, absent.getMessage());
      }
    }

    @Override
    public Optional<String> description(Context context, Values args) {
      return host.shelf()
          .find(args.get(WHICH))
          .map(
              button ->
                  button.tooltip().isEmpty()
                      ? button.commands() + button.script()
                      : button.tooltip());
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      ShelfButton button = host.shelf().require(args.get(WHICH));
      Spot spot = Spot.of(context);
      return button.interactive() && host.performer().depth() == 1
          ? handOver(() -> host.input().activate(button.toCall(), button.label(), spot))
          : execute(context, args);
    }

    @Override
    public Result execute(Context context, Values args) {
      Call call = host.shelf().require(args.get(WHICH)).toCall();
      Overrides overrides = host.contexts().ambient();
      return host.performer().depth() > 1
          ? context.call(call)
          : handOver(() -> host.calls().run(call, overrides));
    }
  }

  @Component
  @OperatorType(
      id = "shelf.list",
      label = "Print Shelf",
      description = "Print the buttons and macros as one line of JSON",
      utility = true)
  public static final class Print extends BuiltIn implements Operator {
    @Activate
    public Print(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(requireNonNull(host.shelf().file().export().get("buttons"))));
      return Result.FINISHED;
    }
  }
}
