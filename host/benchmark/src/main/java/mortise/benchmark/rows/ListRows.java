package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Workspace;

/** Laying out a long list with ten rows in view. Mortise's time includes printing it as JSON. */
public final class ListRows {
  private static final int DRAWS = 200;

  private ListRows() {}

  public static List<Figure> draw(Workspace workspace) throws IOException {
    Optional<Double> blender =
        new Blender(workspace)
            .runOnScreen("rows", 100_000, 20)
            .map(outcome -> outcome.result("draw"));
    try (LiveHost host = workspace.startHost()) {
      double large = draw(host, 100_000, 75);
      double small = draw(host, 1_000, 5);
      double few = outline(host, 1_000, 10);
      double many = outline(host, 100_000, 3);
      return List.of(
          Figure.time("draw a list of 100,000 rows", large)
              .comparedWith(Blender.NAME, blender)
              .atMostTimes(0.15),
          Figure.time("the same", large)
              .comparedWith("1,000 rows", small)
              .atMostTimes(SceneRows.CONSTANT_COST_RATIO),
          Figure.time("edit one of 100,000 objects, and draw the Outliner", many)
              .comparedWith("1,000 objects", few)
              .atMostTimes(SceneRows.CONSTANT_COST_RATIO));
    }
  }

  private static double draw(LiveHost host, int rows, int warmUp) throws IOException {
    host.run("probe.rows count=" + rows);
    Samples.check(host.get("scene.probe.rows.length"), rows);
    Samples.check(host.ask("ui.dump id=probe.list").contains("\"Row 10\""), false);
    return time(host, "ui.dump id=probe.list", "\"Row 9\"", warmUp);
  }

  private static double outline(LiveHost host, int objects, int warmUp) throws IOException {
    SceneRows.fill(host, objects);
    return time(
        host,
        SceneRows.MOVE + "\nui.dump id=outliner.objects",
        host.get("active_object.name"),
        warmUp);
  }

  private static double time(LiveHost host, String commands, String lastRow, int warmUp)
      throws IOException {
    // The whole script fits in the pipe, so it can be sent before any answer is read.
    String script = LiveHost.script(DRAWS, at -> commands);
    Samples.Work draws =
        () -> {
          String drawn = host.ask(script);
          for (int at = 1; at < DRAWS; at++) {
            drawn = host.next();
          }
          Samples.check(drawn.contains(lastRow), true);
        };
    return Samples.of(warmUp, 7, round -> Samples.seconds(draws) / DRAWS).median();
  }
}
