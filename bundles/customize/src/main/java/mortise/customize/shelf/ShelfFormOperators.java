package mortise.customize.shelf;

import static mortise.customize.shelf.ShelfOperators.BEFORE;
import static mortise.customize.shelf.ShelfOperators.BUTTON_LABEL;
import static mortise.customize.shelf.ShelfOperators.RENAME;
import static mortise.customize.shelf.ShelfOperators.buttonToPrecede;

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
import mortise.conventions.Names;
import mortise.customize.keys.KeymapOperators;
import mortise.customize.page.PageState;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Keymaps;
import mortise.wm.operators.BuiltInOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adding and editing the user's buttons, with a dialog that shows a {@link ShelfForm}. */
public final class ShelfFormOperators {
  /** What the user means to create. Only a {@code BUTTON} goes on a tab by default. */
  enum Kind {
    BUTTON,
    MACRO,
    SHORTCUT
  }

  private static final Property<Kind> KIND = Property.ofEnum("kind", Kind.BUTTON).hidden();

  private ShelfFormOperators() {}

  /** The base class of the operators that show the form. */
  abstract static class FormOperator extends BuiltInOperator {
    final Shelf shelf;
    final ShelfForm form;

    FormOperator(WindowManager host, Shelf shelf, Property<?>... properties) {
      super(host, properties);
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
  }

  @Component
  @OperatorType(
      id = "shelf.add",
      label = "Add to Shelf",
      description = "Make a button or macro of commands or a script",
      icon = "plus-box-outline",
      utility = true)
  public static final class Add extends FormOperator implements Operator {
    @Activate
    public Add(@Reference WindowManager host, @Reference Shelf shelf) {
      super(
          host,
          shelf,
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
          args.isSet(ShelfForm.LABEL) ? args.get(ShelfForm.LABEL) : form.suggestLabel(args));
      args.set(
          ShelfForm.TAB,
          args.isSet(ShelfForm.TAB) ? args.get(ShelfForm.TAB) : defaultTab(context, args));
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
      Optional<ShelfButton> next = buttonToPrecede(shelf, args);
      var blank =
          new ShelfButton(
              "",
              next.map(ShelfButton::tab).orElse(defaultTab(context, args)),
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
      Runnable keys = form.prepareKeyEdits(button.label(), button.label(), args);
      if (!button.tab().isEmpty()) {
        context.group(PageState.class).set(PageState.SHELF_TAB, button.tab());
      }
      return afterCommit(
          () -> {
            shelf.put("", button, next.map(ShelfButton::label));
            keys.run();
          });
    }

    private String defaultTab(Context context, Values args) {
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
  public static final class Edit extends FormOperator implements Operator {
    private final Keymaps keymaps;

    @Activate
    public Edit(@Reference WindowManager host, @Reference Shelf shelf) {
      super(
          host,
          shelf,
          BUTTON_LABEL,
          RENAME,
          ShelfForm.COMMAND,
          ShelfForm.SCRIPT,
          ShelfForm.TAB,
          ShelfForm.ICON,
          ShelfForm.TOOLTIP,
          ShelfForm.INTERACTIVE,
          KeymapOperators.KEYS);
      this.keymaps = host.keymaps();
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      ShelfButton button = shelf.require(args.get(BUTTON_LABEL));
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
      ShelfButton old = shelf.require(args.get(BUTTON_LABEL));
      ShelfButton button =
          form.apply(old, args.isSet(RENAME) ? args.get(RENAME) : old.label(), args);
      if (!button.label().equals(old.label())) {
        shelf.requireFree(button.label());
      }
      Runnable keys = form.prepareKeyEdits(old.label(), button.label(), args);
      return afterCommit(
          () -> {
            shelf.put(old.label(), button, Optional.empty());
            keys.run();
          });
    }
  }
}
