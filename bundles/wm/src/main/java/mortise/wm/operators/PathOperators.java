package mortise.wm.operators;

import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.data.json.Json;
import mortise.data.json.ValueText;
import mortise.data.property.Conversion;
import mortise.data.property.PathTarget;
import mortise.wm.WindowManager;
import mortise.wm.state.PathResolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reading and changing any value by its path, so that a key or button needs no class. */
public final class PathOperators {
  static final Property<String> PATH = Property.ofString("path", "").required().hidden();
  private static final Property<String> VALUE = Property.ofString("value", "").required().hidden();
  private static final Property<String> VALUES = Property.ofString("values", "").hidden();
  private static final Property<Boolean> RELATIVE = Property.ofBoolean("relative", false).hidden();
  private static final Property<Boolean> REVERSE = Property.ofBoolean("reverse", false).hidden();

  private PathOperators() {}

  @Component
  @OperatorType(
      id = "wm.print",
      label = "Print Value",
      description = "Print a value as one line of JSON",
      utility = true)
  public static final class Print extends BuiltInOperator implements Operator {
    private final PathResolver paths;

    @Activate
    public Print(@Reference WindowManager host) {
      super(host, PATH);
      this.paths = host.paths();
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(paths.resolve(context, args.get(PATH)).read()));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.context_set",
      label = "Set Value",
      description = "Set a property, or add to it",
      utility = true)
  public static final class Assign extends PathEditOperator implements Operator {
    @Activate
    public Assign(@Reference WindowManager host) {
      super(host, PATH, VALUE, RELATIVE);
    }

    @Override
    public Result execute(Context context, Values args) {
      String path = args.get(PATH);
      PathTarget place = target(context, args);
      place.assign(
          path,
          args.get(RELATIVE)
              ? Conversion.add(place.cell(path), place.read(), args.get(VALUE))
              : args.get(VALUE));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.context_unset",
      label = "Reset Value",
      description = "Let a property read as its default again",
      utility = true)
  public static final class Unset extends PathEditOperator implements Operator {
    @Activate
    public Unset(@Reference WindowManager host) {
      super(host, PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      String path = args.get(PATH);
      PathTarget place = target(context, args);
      place.cell(path).requireAssignable();
      if (place instanceof PathTarget.Part part) {
        part.reset();
      } else {
        place.cell(path).unset();
      }
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.context_toggle",
      label = "Toggle Value",
      description = "Switch a boolean, or go from one of two values to the other",
      utility = true)
  public static final class Toggle extends PathEditOperator implements Operator {
    @Activate
    public Toggle(@Reference WindowManager host) {
      super(host, PATH, VALUES);
    }

    @Override
    public Result execute(Context context, Values args) {
      String path = args.get(PATH);
      PathTarget place = target(context, args);
      if (!args.isSet(VALUES) && !(place.read() instanceof Boolean)) {
        throw new MortiseException(
            path + " is no boolean. Give the two values to toggle between, as values=[A,B].");
      }
      cycle(place, path, args.isSet(VALUES) ? listOf(args) : List.of(true, false), false);
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.context_cycle",
      label = "Cycle Value",
      description =
          "Go to the next item, whole number or given value, and from the last to the first",
      utility = true)
  public static final class Cycle extends PathEditOperator implements Operator {
    @Activate
    public Cycle(@Reference WindowManager host) {
      super(host, PATH, VALUES, REVERSE);
    }

    @Override
    public Result execute(Context context, Values args) {
      String path = args.get(PATH);
      PathTarget place = target(context, args);
      Property<?> property = place.cell(path).property();
      boolean reverse = args.get(REVERSE);
      if (args.isSet(VALUES) || place.read() instanceof Boolean) {
        cycle(place, path, args.isSet(VALUES) ? listOf(args) : List.of(true, false), reverse);
      } else if (place.read() instanceof Integer number) {
        double next = number + (reverse ? -1.0 : 1.0);
        place.assign(
            path,
            next > property.max() ? property.min() : next < property.min() ? property.max() : next);
      } else if (property.kind() == PropertyInfo.Kind.ENUM) {
        cycle(place, path, place.cell(path).choices().stream().map(EnumItem::id).toList(), reverse);
      } else {
        throw new MortiseException(
            path + " has no next value. Give those to cycle through, as values=[A,B,C].");
      }
      return Result.FINISHED;
    }
  }

  private static List<?> listOf(Values args) {
    if (ValueText.structure(args.get(VALUES)) instanceof List<?> values) {
      return values;
    }
    throw new MortiseException("The argument \"values\" must be a list in square brackets.");
  }

  /**
   * Sets the value that follows the present one in a list, or the first if the present value is not
   * in the list.
   */
  private static void cycle(PathTarget place, String path, List<?> values, boolean reverse) {
    if (values.isEmpty()) {
      throw new MortiseException(path + " has no values to go through.");
    }
    int at =
        IntStream.range(0, values.size())
            .filter(index -> place.holds(path, values.get(index)))
            .findFirst()
            .orElse(-1);
    place.assign(
        path, values.get(at < 0 ? 0 : Math.floorMod(at + (reverse ? -1 : 1), values.size())));
  }
}
