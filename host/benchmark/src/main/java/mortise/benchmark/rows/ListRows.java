package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.rig.Figure;
import mortise.benchmark.rig.LiveHost;
import mortise.benchmark.rig.Samples;
import mortise.benchmark.rig.Workspace;

/** Laying out a long list with ten rows in view. Mortise's time includes printing it as JSON. */
public final class ListRows {
  private static final int DRAWS = 200;

  private ListRows() {}

  public static List<Figure> draw(Workspace space) throws IOException {
    Optional<Double> blender =
        new Blender(space).runOnScreen("rows", 100_000, 20).map(ending -> ending.result("draw"));
    try (LiveHost host = space.live()) {
      double large = draw(host, 100_000, 75);
      double small = draw(host, 1_000, 5);
      double few = outline(host, 1_000, 10);
      double many = outline(host, 100_000, 3);
      return List.of(
          Figure.time("draw a list of 100,000 rows", large)
              .beside(Blender.NAME, blender)
              .atMostTimes(0.15),
          Figure.time("the same", large).beside("1,000 rows", small).atMostTimes(SceneRows.FLAT),
          Figure.time("edit one of 100,000 objects, and draw the Outliner", many)
              .beside("1,000 objects", few)
              .atMostTimes(SceneRows.FLAT));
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
    // All of it fits in the pipe, so the answers can be read afterwards.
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
