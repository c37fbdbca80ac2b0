package mortise.benchmark.probe;

import java.lang.management.ManagementFactory;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import org.osgi.service.component.annotations.Component;

/** The data and operators of the probe, the add-on that gives a measured host its workloads. */
public final class Probe {
  static final Property<Integer> COUNT = Property.ofInt("count", 0);
  static final Property<String> NAME = Property.ofString("name", "");
  static final Property<Items> ROWS = Property.ofCollection("rows", "probe_row", List.of(NAME));
  public static final Property<Integer> TIMES = Property.ofInt("times", 1);

  private Probe() {}

  @Component
  @GroupType(id = "probe", owner = "scene")
  public static final class State implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(COUNT, ROWS);
    }
  }

  /** A minimal realistic operator, with an argument, a poll and a change to the document. */
  @Component
  @OperatorType(id = "probe.bump", label = "Bump")
  public static final class Bump implements Operator {
    @Override
    public List<Property<?>> properties() {
      return List.of(TIMES);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(args.get(TIMES) > 0, "The count only goes up.");
    }

    @Override
    public Result execute(Context context, Values args) {
      Values state = context.group(State.class);
      state.set(COUNT, state.get(COUNT) + args.get(TIMES));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(id = "probe.cubes", label = "Add Cubes")
  public static final class Cubes implements Operator {
    @Override
    public List<Property<?>> properties() {
      return List.of(COUNT);
    }

    @Override
    public Result execute(Context context, Values args) {
      for (int at = 0; at < args.get(COUNT); at++) {
        context.call(
            Call.of("mesh.primitive_cube_add")
                .set("location", List.of(at % 25 * 3, at / 25 % 20 * 3, at / 500 * 3)));
      }
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(id = "probe.rows", label = "Set Rows")
  public static final class Rows implements Operator {
    @Override
    public List<Property<?>> properties() {
      return List.of(COUNT);
    }

    @Override
    public Result execute(Context context, Values args) {
      Items rows = context.group(State.class).get(ROWS);
      rows.clear();
      for (int at = 0; at < args.get(COUNT); at++) {
        rows.add().set(NAME, "Row " + at);
      }
      return Result.FINISHED;
    }
  }

  /** Prints the bytes that are in use after a full collection. */
  @Component
  @OperatorType(id = "probe.heap", label = "Print Heap", utility = true)
  public static final class Heap implements Operator {
    @Override
    public Result execute(Context context, Values args) {
      ManagementFactory.getMemoryMXBean().gc();
      context.print(
          String.valueOf(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()));
      return Result.FINISHED;
    }
  }
}
