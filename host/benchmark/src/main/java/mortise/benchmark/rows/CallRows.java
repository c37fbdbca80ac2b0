package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.jmh.TypedCall;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Workspace;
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

  public static List<Figure> command(Workspace workspace) throws IOException {
    String script = LiveHost.script(CALLS, at -> "probe.bump times=" + (1 + at % 3));
    double seconds;
    try (LiveHost host = workspace.startHost()) {
      seconds = Samples.of(WARM_UP, ROUNDS, round -> host.time(script) / CALLS).median();
      Samples.check(host.get("scene.probe.count"), (WARM_UP + ROUNDS) * (2 * CALLS - 1));
    }
    return List.of(
        Figure.time("a command through `run -`", seconds)
            .comparedWith(Blender.NAME, blender(workspace))
            .atMostTimes(1));
  }

  public static List<Figure> loop(Workspace workspace) throws IOException {
    var woven = new Samples();
    var plain = new Samples();
    try (LiveHost host = workspace.startHost()) {
      for (int round = 0; round < 60; round++) {
        woven.add(Double.parseDouble(host.ask("probe.loop")));
        plain.add(Double.parseDouble(host.ask("probe.loop plain=true")));
      }
    }
    return List.of(
        Figure.time("a tight numeric loop in an add-on", woven.median())
            .comparedWith("without checkpoints", plain.median())
            .atMostTimes(1.1));
  }

  public static List<Figure> typed(Workspace workspace) throws IOException, RunnerException {
    Options options =
        new OptionsBuilder()
            .include(TypedCall.class.getName())
            .param("distribution", workspace.distribution().toString())
            .param("profile", workspace.folder("profile").toString())
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC", "-Dslf4j.internal.verbosity=ERROR")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    double nanos = new Runner(options).runSingle().getPrimaryResult().getScore();
    return List.of(
        Figure.time("a typed call from an operator, in JMH", nanos / 1e9)
            .comparedWith(Blender.NAME, blender(workspace))
            .atMostTimes(0.15));
  }

  private static Optional<Double> blender(Workspace workspace) throws IOException {
    return new Blender(workspace)
        .run("command", CALLS, ROUNDS)
        .map(outcome -> outcome.result("call"));
  }
}
