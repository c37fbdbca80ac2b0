package mortise.benchmark.jmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.benchmark.probe.Probe;
import mortise.benchmark.support.Samples;
import mortise.embed.Feature;
import mortise.embed.Mortise;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times a call from one operator to another, including building the call, the poll, the transaction
 * and the change to the document.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class TypedCall {
  private static final int CALLS = 10_000;

  @Param("")
  public String distribution = "";

  @Param("")
  public String profile = "";

  private @Nullable Mortise host;
  private int calls;

  /**
   * Makes many nested calls, so that the cost of the one outer call, which waits for the main loop,
   * is negligible.
   */
  @OperatorType(id = "probe.repeat", label = "Repeat")
  public static final class Repeat implements Operator {
    @Override
    public Result execute(Context context, Values args) {
      for (int at = 0; at < CALLS; at++) {
        context.call(Call.of(Probe.Bump.class).set(Probe.TIMES, 2));
      }
      return Result.FINISHED;
    }
  }

  @Setup
  public void start() {
    host =
        Mortise.builder("Benchmark")
            .distribution(Path.of(distribution))
            .profile(Path.of(profile))
            .with(Feature.WORKBENCH)
            .add(new Probe.State(), new Probe.Bump(), new Repeat())
            .start();
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public List<String> call() {
    calls += CALLS;
    return requireNonNull(host).call(Call.of(Repeat.class));
  }

  @TearDown
  public void stop() throws IOException {
    try (Mortise running = requireNonNull(host)) {
      Samples.check(String.valueOf(running.get("scene.probe.count")), 2 * calls);
    }
  }
}
