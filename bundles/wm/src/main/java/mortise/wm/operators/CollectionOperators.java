package mortise.wm.operators;

import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.data.Cursor;
import mortise.data.ItemsCursor;
import mortise.data.Structures;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Changing the rows of any collection by its path. */
public final class CollectionOperators {
  private static final Property<String> VALUE = Property.ofString("value", "").hidden();
  private static final Property<Integer> INDEX = Property.ofInt("index", 0).required().hidden();
  private static final Property<Integer> TO = Property.ofInt("to", 0).required().hidden();

  private CollectionOperators() {}

  private static ItemsCursor items(WindowManager host, Context context, Values args) {
    String path = args.get(PathOperators.PATH);
    if (!(PathOperators.target(host, context, args) instanceof Place.Setting setting)
        || setting.cell().property().kind() != PropertyInfo.Kind.COLLECTION) {
      throw new MortiseException(path + " is no collection that can be changed.");
    }
    setting.cell().requireAssignable();
    return setting.cell().items();
  }

  @Component
  @OperatorType(
      id = "wm.collection_add",
      label = "Add Item",
      description = "Append an item to a collection",
      utility = true)
  public static final class Add extends BuiltIn implements Operator {
    @Activate
    public Add(@Reference WindowManager host) {
      super(host, PathOperators.PATH, VALUE);
    }

    @Override
    public Result execute(Context context, Values args) {
      Cursor item = items(host, context, args).add();
      if (args.isSet(VALUE)) {
        Structures.assign(item, args.get(VALUE));
      }
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_remove",
      label = "Remove Item",
      description = "Remove the item at a position",
      utility = true)
  public static final class Remove extends BuiltIn implements Operator {
    @Activate
    public Remove(@Reference WindowManager host) {
      super(host, PathOperators.PATH, INDEX);
    }

    @Override
    public Result execute(Context context, Values args) {
      items(host, context, args).remove(args.get(INDEX));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_move",
      label = "Move Item",
      description = "Move an item to another position",
      utility = true)
  public static final class Move extends BuiltIn implements Operator {
    @Activate
    public Move(@Reference WindowManager host) {
      super(host, PathOperators.PATH, INDEX, TO);
    }

    @Override
    public Result execute(Context context, Values args) {
      items(host, context, args).move(args.get(INDEX), args.get(TO));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.collection_clear",
      label = "Clear Items",
      description = "Remove all items of a collection",
      utility = true)
  public static final class Clear extends BuiltIn implements Operator {
    @Activate
    public Clear(@Reference WindowManager host) {
      super(host, PathOperators.PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      items(host, context, args).clear();
      return Result.FINISHED;
    }
  }
}
