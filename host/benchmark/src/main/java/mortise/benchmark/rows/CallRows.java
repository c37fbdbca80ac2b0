package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.jmh.TypedCall;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.rig.Figure;
import mortise.benchmark.rig.LiveHost;
import mortise.benchmark.rig.Samples;
import mortise.benchmark.rig.Workspace;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The cost of one call of a small operator. */
public final class CallRows {
  private static final int CALLS = 50_000;
  private static final int WARM_UP = 4;
  private static final int ROUNDS = 7;

  private CallRows() {}

  public static List<Figure> command(Workspace space) throws IOException {
    String script = LiveHost.script(CALLS, at -> "probe.bump times=" + (1 + at % 3));
    double seconds;
    try (LiveHost host = space.live()) {
      seconds = Samples.of(WARM_UP, ROUNDS, round -> host.time(script) / CALLS).median();
      Samples.check(host.get("scene.probe.count"), (WARM_UP + ROUNDS) * (2 * CALLS - 1));
    }
    return List.of(
        Figure.time("a command through `run -`", seconds)
            .beside(Blender.NAME, blender(space))
            .atMostTimes(1));
  }

  public static List<Figure> typed(Workspace space) throws IOException, RunnerException {
    Options options =
        new OptionsBuilder()
            .include(TypedCall.class.getName())
            .param("distribution", space.distribution().toString())
            .param("profile", space.folder("profile").toString())
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC", "-Dslf4j.internal.verbosity=ERROR")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    double nanos = new Runner(options).runSingle().getPrimaryResult().getScore();
    return List.of(
        Figure.time("a typed call from an operator, in JMH", nanos / 1e9)
            .beside(Blender.NAME, blender(space))
            .atMostTimes(0.15));
  }

  private static Optional<Double> blender(Workspace space) throws IOException {
    return new Blender(space).run("command", CALLS, ROUNDS).map(ending -> ending.result("call"));
  }
}
