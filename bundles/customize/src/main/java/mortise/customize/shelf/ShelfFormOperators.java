package mortise.customize.shelf;

import static mortise.customize.shelf.ShelfOperators.BEFORE;
import static mortise.customize.shelf.ShelfOperators.RENAME;
import static mortise.customize.shelf.ShelfOperators.WHICH;
import static mortise.customize.shelf.ShelfOperators.follower;

import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Layout;
import mortise.customize.keys.KeymapOperators;
import mortise.customize.page.PageState;
import mortise.naming.Names;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Keymaps;
import mortise.wm.operators.BuiltInOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adding and editing the user's buttons, with a dialog that shows a {@link ShelfForm}. */
public final class ShelfFormOperators {
  /** What a new one is meant as. Only a button is on a tab. */
  enum Kind {
    BUTTON,
    MACRO,
    SHORTCUT
  }

  private static final Property<Kind> KIND = Property.ofEnum("kind", Kind.BUTTON).hidden();

  private ShelfFormOperators() {}

  @Component
  @OperatorType(
      id = "shelf.add",
      label = "Add to Shelf",
      description = "Make a button or macro of commands or a script",
      icon = "plus-box-outline",
      utility = true)
  public static final class Add extends BuiltInOperator implements Operator {
    private final Shelf shelf;
    private final ShelfForm form;

    @Activate
    public Add(@Reference WindowManager host, @Reference Shelf shelf) {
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
      this.shelf = shelf;
      this.form =
          new ShelfForm(
              host.operators(),
              host.keymaps(),
              host.captions(),
              host.keymapDescriptions(),
              shelf,
              new RequiredAddons(host.registry(), host.contexts(), host.addons(), host.polls()));
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      args.set(
          ShelfForm.LABEL,
          args.isSet(ShelfForm.LABEL) ? args.get(ShelfForm.LABEL) : form.suggestLabel(args));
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
      form.draw(layout, args, ShelfForm.LABEL, args.get(KIND) == Kind.SHORTCUT);
    }

    @Override
    public Result execute(Context context, Values args) {
      Optional<ShelfButton> follower = follower(shelf, args);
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
      shelf.requireFree(button.label());
      Runnable keys = form.keysFor(button.label(), button.label(), args);
      if (!button.tab().isEmpty()) {
        context.group(PageState.class).set(PageState.SHELF_TAB, button.tab());
      }
      return afterCommit(
          () -> {
            shelf.put("", button, follower.map(ShelfButton::label));
            keys.run();
          });
    }

    private String usualTab(Context context, Values args) {
      return args.get(KIND) == Kind.BUTTON ? shelf.shownTab(context) : "";
    }
  }

  @Component
  @OperatorType(
      id = "shelf.edit",
      label = "Edit Button",
      description = "Change a button of the shelf",
      icon = "pencil-outline",
      utility = true)
  public static final class Edit extends BuiltInOperator implements Operator {
    private final Keymaps keymaps;
    private final Shelf shelf;
    private final ShelfForm form;

    @Activate
    public Edit(@Reference WindowManager host, @Reference Shelf shelf) {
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
      this.keymaps = host.keymaps();
      this.shelf = shelf;
      this.form =
          new ShelfForm(
              host.operators(),
              host.keymaps(),
              host.captions(),
              host.keymapDescriptions(),
              shelf,
              new RequiredAddons(host.registry(), host.contexts(), host.addons(), host.polls()));
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      ShelfButton button = shelf.require(args.get(WHICH));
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
              keymaps.shortcutOf(ShelfButton.press(button.label())))
          .forEach(
              (argument, value) ->
                  args.set(argument, args.isSet(argument) ? args.get(argument) : value));
      args.set(ShelfForm.INTERACTIVE, button.interactive());
      return context.showDialog(Dialog.ofArguments().width(480));
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      form.draw(layout, args, RENAME, false);
    }

    @Override
    public Result execute(Context context, Values args) {
      ShelfButton old = shelf.require(args.get(WHICH));
      ShelfButton button =
          form.apply(old, args.isSet(RENAME) ? args.get(RENAME) : old.label(), args);
      if (!button.label().equals(old.label())) {
        shelf.requireFree(button.label());
      }
      Runnable keys = form.keysFor(old.label(), button.label(), args);
      return afterCommit(
          () -> {
            shelf.put(old.label(), button, Optional.empty());
            keys.run();
          });
    }
  }
}
