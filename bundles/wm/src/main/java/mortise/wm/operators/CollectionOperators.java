package mortise.wm.operators;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.property.Cursor;
import mortise.data.property.ItemsCursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PropertyCell;
import mortise.data.property.Structures;
import mortise.wm.WindowManager;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Changing the rows of any collection by its path. */
public final class CollectionOperators {
  private static final Property<String> VALUE = Property.ofString("value", "").hidden();
  private static final Property<Integer> INDEX = Property.ofInt("index", 0).required().hidden();
  private static final Property<Integer> TO = Property.ofInt("to", 0).required().hidden();

  /**
   * The path of the int or reference that holds a list's active row. The operator makes the edited
   * row the active one.
   */
  private static final Property<String> ACTIVE = Property.ofString("active", "").hidden();

  private CollectionOperators() {}

  /** The base class of operators that change the collection at the path in their arguments. */
  abstract static class CollectionOperator extends PathEditOperator {
    CollectionOperator(WindowManager host, Property<?>... properties) {
      super(host, properties);
    }

    void setActiveRow(Context context, Values args, Items items, int index) {
      String path = args.get(ACTIVE);
      if (!path.isEmpty()) {
        PropertyCell cell = paths.resolve(context, path).cell(path);
        int row = Math.min(index, items.size() - 1);
        cell.assign(
            cell.property().kind() != PropertyInfo.Kind.REFERENCE
                ? Math.max(0, row)
                : row < 0 ? "" : items.get(row));
      }
    }

    ItemsCursor items(Context context, Values args) {
      String path = args.get(PathOperators.PATH);
      if (!(target(context, args) instanceof PathTarget.Setting setting)
          || setting.cell().property().kind() != PropertyInfo.Kind.COLLECTION) {
        throw new MortiseException(path + " is no collection that can be changed.");
      }
      setting.cell().requireAssignable();
      return setting.cell().items();
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_add",
      label = "Add Item",
      description = "Append an item to a collection",
      utility = true)
  public static final class Add extends CollectionOperator implements Operator {
    @Activate
    public Add(@Reference WindowManager host) {
      super(host, PathOperators.PATH, VALUE, ACTIVE);
    }

    @Override
    public Result execute(Context context, Values args) {
      ItemsCursor items = items(context, args);
      Cursor item = items.add();
      if (args.isSet(VALUE)) {
        Structures.assign(item, args.get(VALUE));
      }
      setActiveRow(context, args, items, items.size() - 1);
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_remove",
      label = "Remove Item",
      description = "Remove the item at a position",
      utility = true)
  public static final class Remove extends CollectionOperator implements Operator {
    @Activate
    public Remove(@Reference WindowManager host) {
      super(host, PathOperators.PATH, INDEX, ACTIVE);
    }

    @Override
    public Result execute(Context context, Values args) {
      ItemsCursor items = items(context, args);
      items.remove(args.get(INDEX));
      setActiveRow(context, args, items, args.get(INDEX));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_move",
      label = "Move Item",
      description = "Move an item to another position",
      utility = true)
  public static final class Move extends CollectionOperator implements Operator {
    @Activate
    public Move(@Reference WindowManager host) {
      super(host, PathOperators.PATH, INDEX, TO, ACTIVE);
    }

    @Override
    public Result execute(Context context, Values args) {
      ItemsCursor items = items(context, args);
      items.move(args.get(INDEX), args.get(TO));
      setActiveRow(context, args, items, args.get(TO));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_select",
      label = "Select Items",
      description = "Switch a member on or off in the items at some positions",
      utility = true)
  public static final class Select extends CollectionOperator implements Operator {
    private static final Property<String> MEMBER =
        Property.ofString("member", "").required().hidden();
    private static final Property<String> ITEMS =
        Property.ofString("items", "")
            .required()
            .hidden()
            .description("Positions, such as 3-17,20");
    private static final Property<Boolean> SELECTED = Property.ofBoolean("value", true).hidden();
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    @Activate
    public Select(@Reference WindowManager host) {
      super(host, PathOperators.PATH, MEMBER, ITEMS, SELECTED);
    }

    @Override
    public Result execute(Context context, Values args) {
      ItemsCursor items = items(context, args);
      Property<Boolean> member = Property.ofBoolean(args.get(MEMBER), false);
      for (String part : args.get(ITEMS).split(",", -1)) {
        Matcher range = RANGE.matcher(part.strip());
        if (!range.matches()) {
          throw new MortiseException(
              "The items must be positions such as 3-17,20, not " + Messages.quote(part) + ".");
        }
        int last = Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1)));
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), last)
            .forEach(index -> items.get(index).set(member, args.get(SELECTED)));
      }
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_clear",
      label = "Clear Items",
      description = "Remove all items of a collection",
      utility = true)
  public static final class Clear extends CollectionOperator implements Operator {
    @Activate
    public Clear(@Reference WindowManager host) {
      super(host, PathOperators.PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      items(context, args).clear();
      return Result.FINISHED;
    }
  }
}
