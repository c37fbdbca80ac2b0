package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.rig.Figure;
import mortise.benchmark.rig.LiveHost;
import mortise.benchmark.rig.Program;
import mortise.benchmark.rig.Samples;
import mortise.benchmark.rig.Unit;
import mortise.benchmark.rig.Workspace;

/** Adding, editing and undoing as the scene grows. */
public final class SceneRows {
  /** The most that a cost may grow with a hundred times the data, and still count as flat. */
  static final double FLAT = 1.5;

  private static final int CYCLES = 2_000;
  private static final int STEPS = 10_000;
  static final String MOVE = "transform.translate value=[1,0,0]";

  private SceneRows() {}

  public static List<Figure> cubes(Workspace space) throws IOException {
    Optional<Program.Ending> blender = new Blender(space).run("cubes", 200, 5);
    try (LiveHost host = space.live()) {
      Samples few = Samples.of(0, 15, round -> addCubes(host, 200));
      var some = new Samples();
      var many = new Samples();
      addCubes(host, 20_000);
      for (int round = 0; round < 3; round++) {
        some.add(addCubes(host, 2_000));
        many.add(addCubes(host, 20_000));
      }
      return List.of(
          Figure.time("add 200 cubes, one command each", few.median())
              .beside(Blender.NAME, blender.map(ending -> ending.result("median")))
              .atMostTimes(0.1),
          Figure.time("the first time in a process", few.first())
              .beside(Blender.NAME, blender.map(ending -> ending.result("first"))),
          Figure.time("add 20,000 cubes", many.median())
              .beside("2,000 cubes", some.median())
              .atMostTimes(15));
    }
  }

  public static List<Figure> undo(Workspace space) throws IOException {
    Optional<Double> blender =
        new Blender(space).run("undo", 10_000, 3).map(ending -> ending.result("cycle"));
    try (LiveHost host = space.live()) {
      double usual = cycle(host, 10_000, 10);
      double large = cycle(host, 100_000, 3);
      double small = cycle(host, 1_000, 3);
      return List.of(
          Figure.time("edit, undo, redo among 10,000 objects", usual)
              .beside(Blender.NAME, blender)
              .atMostTimes(0.001),
          Figure.time("among 100,000 objects", large)
              .beside("1,000 objects", small)
              .atMostTimes(FLAT));
    }
  }

  /** What the heap grows by, which includes the step's line in the log. */
  public static List<Figure> stepMemory(Workspace space) throws IOException {
    try (LiveHost host = space.live()) {
      fill(host, 10_000);
      String usual = host.get("preferences.undo_steps");
      host.run("wm.context_set path=preferences.undo_steps value=" + 2 * STEPS, MOVE);
      double before = Double.parseDouble(host.ask("probe.heap"));
      int first = Integer.parseInt(host.get("document.step"));
      host.run(LiveHost.script(STEPS, at -> MOVE));
      double after = Double.parseDouble(host.ask("probe.heap"));
      Samples.check(host.get("document.step"), first + STEPS);
      host.run("wm.context_set path=preferences.undo_steps value=" + usual);
      return List.of(
          Figure.of(
              "an undo step that moves one of 10,000 objects",
              Unit.BYTES,
              (after - before) / STEPS));
    }
  }

  static void fill(LiveHost host, int count) throws IOException {
    host.run("wm.new empty=true", "probe.cubes count=" + count);
    Samples.check(host.get("scene.objects.length"), count);
  }

  private static double addCubes(LiveHost host, int count) throws IOException {
    host.run("wm.new empty=true");
    double seconds =
        host.time(
            LiveHost.script(count, at -> "mesh.primitive_cube_add location=[" + at * 3 + ",0,0]"));
    Samples.check(host.get("scene.objects.length"), count);
    return seconds;
  }

  private static double cycle(LiveHost host, int objects, int warmUp) throws IOException {
    fill(host, objects);
    double start = x(host);
    host.run(MOVE, "ed.undo");
    Samples.check(x(host), start);
    String script = LiveHost.script(CYCLES, at -> MOVE + "\ned.undo\ned.redo");
    double seconds = Samples.of(warmUp, 7, round -> host.time(script) / CYCLES).median();
    Samples.check(x(host), start + (warmUp + 7) * CYCLES);
    return seconds;
  }

  private static double x(LiveHost host) throws IOException {
    return Double.parseDouble(host.get("active_object.location.x"));
  }
}
