package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Polls;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opening menus, pies, popovers and the search at the pointer. */
public final class PopupOperators {
  private static final Property<String> ID = Property.ofString("id", "").required().hidden();
  private static final Property<String> TEXT = Property.ofString("text", "");

  private PopupOperators() {}

  /** The base class of operators that open a pop-up after they have committed. */
  abstract static class PopupOperator extends BuiltInOperator {
    final Optional<Display> display;
    final Registry registry;

    PopupOperator(WindowManager host, Property<?>... properties) {
      super(host, properties);
      this.display = host.display();
      this.registry = host.registry();
    }

    abstract Popup popup(Values args);

    @Override
    public Poll poll(Context context, Values args) {
      return InterfaceOperators.needsWindow(display);
    }

    @Override
    public Result execute(Context context, Values args) {
      Popup popup = popup(args);
      UiLocation location = UiLocation.of(context);
      // The call changes nothing, and would fail in a replay that has no window.
      operatorStack.keepOutOfLog();
      transactions.onCommit(() -> display.orElseThrow().open(popup, location));
      return Result.FINISHED;
    }

    Popup named(Popup.Kind kind, Role<?> role, Values args) {
      return new Popup(kind, registry.require(role, args.get(ID)).id(), "");
    }
  }

  @Component
  @OperatorType(id = "wm.call_menu", label = "Open Menu", utility = true)
  public static final class OpenMenu extends PopupOperator implements Operator {
    @Activate
    public OpenMenu(@Reference WindowManager host) {
      super(host, ID);
    }

    @Override
    Popup popup(Values args) {
      return named(Popup.Kind.MENU, Role.MENU, args);
    }
  }

  @Component
  @OperatorType(id = "wm.call_menu_pie", label = "Open Pie Menu", utility = true)
  public static final class OpenPie extends PopupOperator implements Operator {
    @Activate
    public OpenPie(@Reference WindowManager host) {
      super(host, ID);
    }

    @Override
    Popup popup(Values args) {
      return named(Popup.Kind.PIE, Role.MENU, args);
    }
  }

  @Component
  @OperatorType(id = "wm.call_panel", label = "Open Popover", utility = true)
  public static final class OpenPanel extends PopupOperator implements Operator {
    @Activate
    public OpenPanel(@Reference WindowManager host) {
      super(host, ID);
    }

    @Override
    Popup popup(Values args) {
      return named(Popup.Kind.PANEL, Role.PANEL, args);
    }
  }

  @Component
  @OperatorType(
      id = "wm.search",
      label = "Search",
      description = "Find any menu entry or operator",
      icon = "magnify",
      utility = true)
  public static final class Search extends PopupOperator implements Operator {
    @Activate
    public Search(@Reference WindowManager host) {
      super(host, TEXT);
    }

    @Override
    Popup popup(Values args) {
      return new Popup(Popup.Kind.SEARCH, "", args.get(TEXT));
    }
  }

  @Component
  @OperatorType(
      id = "ed.adjust_panel",
      label = "Adjust Last Operation",
      description = "Change the arguments of what ran last",
      icon = "tune-variant",
      utility = true)
  public static final class Adjust extends PopupOperator implements Operator {
    private final LastOperation lastOperation;

    @Activate
    public Adjust(@Reference WindowManager host) {
      super(host);
      this.lastOperation = host.lastOperation();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return lastOperation.adjustable().isPresent()
          ? super.poll(context, args)
          : Polls.toPoll(lastOperation.whyNotAdjustable());
    }

    @Override
    Popup popup(Values args) {
      return new Popup(Popup.Kind.LAST_OPERATION, "", "");
    }
  }
}
