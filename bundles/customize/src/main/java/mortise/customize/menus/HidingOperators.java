package mortise.customize.menus;

import java.util.List;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.state.HiddenItems;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hiding panels and menu entries, and bringing them back. */
public final class HidingOperators {
  private static final Property<String> ID =
      Property.ofString("id", "")
          .hidden()
          .description("A panel's id, or MENU/ADDON for all that an add-on adds to a menu");

  private HidingOperators() {}

  private static List<String> matchingIds(String id, List<String> known) {
    List<String> found =
        known.stream()
            .filter(other -> other.equals(id) || (id.contains("/") && other.startsWith(id + "/")))
            .toList();
    if (found.isEmpty()) {
      throw new MortiseException(
          "There is no such panel or entry as "
              + Messages.quote(id)
              + "."
              + Messages.suggest(id, known));
    }
    return found;
  }

  private static List<String> idsOf(HideableItems items) {
    return items.all().stream().map(HiddenItems.Item::id).toList();
  }

  @Component
  @OperatorType(
      id = "ui.hide",
      label = "Hide",
      description = "Hide a panel or an add-on's entry. Preferences, under Menus, brings it back",
      icon = "eye-off-outline",
      utility = true)
  public static final class Hide extends BuiltInOperator implements Operator {
    private final HiddenItems hiddenItems;
    private final HideableItems hideableItems;

    @Activate
    public Hide(@Reference WindowManager host) {
      super(host, ID.required());
      this.hiddenItems = host.hiddenItems();
      this.hideableItems = new HideableItems(host.registry(), host.drawing());
    }

    @Override
    public Result execute(Context context, Values args) {
      matchingIds(args.get(ID), idsOf(hideableItems)).forEach(id -> hiddenItems.set(id, true));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "ui.show",
      label = "Show Hidden Panels and Entries",
      description = "Bring back a hidden panel or entry, or all",
      icon = "eye-outline",
      utility = true)
  public static final class Show extends BuiltInOperator implements Operator {
    private final HiddenItems hiddenItems;
    private final HideableItems hideableItems;

    @Activate
    public Show(@Reference WindowManager host) {
      super(host, ID);
      this.hiddenItems = host.hiddenItems();
      this.hideableItems = new HideableItems(host.registry(), host.drawing());
    }

    @Override
    public Result execute(Context context, Values args) {
      List<String> hidden = List.copyOf(hiddenItems.ids());
      (args.isSet(ID)
              ? matchingIds(
                  args.get(ID),
                  Stream.concat(hidden.stream(), idsOf(hideableItems).stream()).distinct().toList())
              : hidden)
          .forEach(id -> hiddenItems.set(id, false));
      return Result.FINISHED;
    }
  }
}
