package mortise.benchmark.rows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Unit;
import mortise.benchmark.support.Workspace;

/** Adding, editing and undoing as the scene grows. */
public final class SceneRows {
  /** A cost counts as constant if a hundred times the data multiplies it by no more than this. */
  static final double CONSTANT_COST_RATIO = 1.5;

  private static final int CYCLES = 2_000;
  private static final int STEPS = 10_000;
  static final String MOVE = "transform.translate value=[1,0,0]";

  private SceneRows() {}

  public static List<Figure> cubes(Workspace workspace) throws IOException {
    Optional<Program.Outcome> blender = new Blender(workspace).run("cubes", 200, 5);
    try (LiveHost host = workspace.startHost()) {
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
              .comparedWith(Blender.NAME, blender.map(outcome -> outcome.result("median")))
              .atMostTimes(0.1),
          Figure.time("the first time in a process", few.first())
              .comparedWith(Blender.NAME, blender.map(outcome -> outcome.result("first"))),
          Figure.time("add 20,000 cubes", many.median())
              .comparedWith("2,000 cubes", some.median())
              .atMostTimes(15));
    }
  }

  public static List<Figure> undo(Workspace workspace) throws IOException {
    Optional<Double> blender =
        new Blender(workspace).run("undo", 10_000, 3).map(outcome -> outcome.result("cycle"));
    try (LiveHost host = workspace.startHost()) {
      double usual = cycle(host, 10_000, 10);
      double large = cycle(host, 100_000, 3);
      double small = cycle(host, 1_000, 3);
      return List.of(
          Figure.time("edit, undo, redo among 10,000 objects", usual)
              .comparedWith(Blender.NAME, blender)
              .atMostTimes(0.001),
          Figure.time("among 100,000 objects", large)
              .comparedWith("1,000 objects", small)
              .atMostTimes(CONSTANT_COST_RATIO));
    }
  }

  /** A script selects, deselects and hides every object, one at a time. */
  public static List<Figure> selection(Workspace workspace) throws IOException {
    try (LiveHost host = workspace.startHost()) {
      double few = selectOneByOne(host, 10_000, 3);
      return List.of(
          Figure.time(
                  "select, deselect and hide 100,000 objects, one at a time",
                  selectOneByOne(host, 100_000, 1))
              .comparedWith("10,000 objects", few)
              .atMostTimes(15));
    }
  }

  private static double selectOneByOne(LiveHost host, int objects, int warmUp) throws IOException {
    fill(host, objects);
    String script =
        "script.run code=\"['select': true, 'hide': true].each { name, on -> scene.objects.each { it[name] = on } }; scene.objects.each { it.hide = false; it.select = true }; scene.objects.each { it.select = false }\"";
    double seconds = Samples.of(warmUp, 3, round -> host.time(script)).median();
    Samples.check(host.get("selected_objects.length"), 0);
    return seconds;
  }

  /**
   * Measures how much the heap grows for each undo step, including the step's line in the Info log.
   */
  public static List<Figure> stepMemory(Workspace workspace) throws IOException {
    try (LiveHost host = workspace.startHost()) {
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
