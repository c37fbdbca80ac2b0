package mortise.benchmark.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.probe.RemoteControl;
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.FirstPaint;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Unit;
import mortise.benchmark.support.Workspace;

/** The real window, as it first opens, on a virtual screen. */
public final class WindowRows {
  private static final double FRAME = 0.016;
  private static final double INTERACTIVE = 0.1;
  private static final int WARM_UP = 150;
  private static final int FRAMES = 100;
  private static final Duration SETTLING = Duration.ofSeconds(5);
  private static final Duration IDLING = Duration.ofSeconds(10);

  private WindowRows() {}

  public static List<Figure> firstPaint(Workspace workspace) throws IOException {
    return List.of(
        firstPaint(
            workspace,
            "start until the window is painted, with no GPU",
            workspace.profile(),
            new Blender(workspace)),
        firstPaint(
            workspace,
            "the same with 200 add-ons",
            workspace.withManyAddons(),
            new Blender(workspace).withManyAddons()));
  }

  private static Figure firstPaint(Workspace workspace, String work, Path profile, Blender peer)
      throws IOException {
    Program watcher =
        workspace.java(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            FirstPaint.class.getName());
    double ours = workspace.mortise(profile).under(watcher).onScreen().run().result("paint");
    Optional<Double> blender =
        Blender.isInstalled()
            ? Optional.of(peer.window().under(watcher).onScreen().run().result("paint"))
            : Optional.empty();
    return Figure.time(work, ours).comparedWith(Blender.NAME, blender).atMostTimes(0.6);
  }

  /** Each time runs from a call until the screen shows its result. */
  public static List<Figure> frames(Workspace workspace) throws IOException {
    var figures = new ArrayList<Figure>();
    try (LiveHost window = open(workspace)) {
      window.ask("object.delete");
      window.ask("mesh.primitive_torus_add major_segments=500 minor_segments=100 minor_radius=0.4");
      check(window, "active_object.mesh.triangles", 100_000);
      window.ask("view3d.frame");
      window.ask("screen.region_tab tab=Probe");
      figures.add(
          frame(window, "a sidebar redraw beside 100,000 triangles", at -> "probe.bump")
              .atMost(FRAME));
      check(window, "scene.probe.count", WARM_UP + FRAMES);
      figures.add(
          frame(window, "a frame of 100,000 triangles, orbiting", WindowRows::orbit).atMost(FRAME));
      figures.add(frame(window, "the same, moving the object", WindowRows::move).atMost(FRAME));
      window.ask("view3d.toggle setting=wireframe");
      figures.add(frame(window, "the same, orbiting in wireframe", WindowRows::orbit));
      window.ask("view3d.toggle setting=wireframe");
      figures.addAll(elements(window));
      window.ask("object.delete");
      window.ask("probe.cubes count=10000");
      check(window, "scene.objects.length", 10_000);
      window.ask("view3d.frame");
      figures.add(frame(window, "a frame of 10,000 cubes, orbiting", WindowRows::orbit));
      figures.add(frame(window, "the same, moving one", WindowRows::move).atMost(FRAME));
    }
    return figures;
  }

  /**
   * Measures the idle load. The system counts processor time in ticks of 10 ms, so 0.1% is the
   * least that can be measured.
   */
  public static List<Figure> idle(Workspace workspace) throws IOException, InterruptedException {
    try (LiveHost window = open(workspace);
        var watching =
            new LiveHost(workspace.mortise(workspace.withProbe(), "run", "--watch", "-"))) {
      window.ask("view3d.frame");
      watching.run("view3d.frame");
      TimeUnit.SECONDS.sleep(SETTLING.toSeconds());
      Duration ofWindow = window.cpu();
      Duration ofWatching = watching.cpu();
      TimeUnit.SECONDS.sleep(IDLING.toSeconds());
      return List.of(
          load("idle, with the window open", window.cpu().minus(ofWindow)),
          load("idle, in `run --watch -`", watching.cpu().minus(ofWatching)));
    }
  }

  /**
   * Edits the mesh that the window shows. Picking is timed with the frame that shows its result.
   */
  private static List<Figure> elements(LiveHost window) throws IOException {
    window.ask("object.mode_set mode=EDIT");
    Figure click =
        frame(
            window,
            "editing it, a click on a vertex",
            at -> "view3d.pick_elements from=[" + (250 + at % 100) + ",330]");
    check(window, "active_object.mesh.selected_vertices", 1);
    Figure box =
        frame(
            window,
            "the same, a box around vertices",
            at -> "view3d.pick_elements from=[0,0] to=[" + (250 + at % 100) + ",2000]");
    window.ask("mesh.select indices=0-4999");
    Figure move = frame(window, "the same, moving 5,000 vertices", WindowRows::move);
    window.ask("object.mode_set mode=OBJECT");
    return List.of(click.atMost(INTERACTIVE), box.atMost(INTERACTIVE), move.atMost(INTERACTIVE));
  }

  private static LiveHost open(Workspace workspace) throws IOException {
    return new LiveHost(
        workspace
            .mortise(workspace.profile(Addons.probe(workspace)))
            .with(RemoteControl.ENABLING_VARIABLE, 1)
            .onScreen());
  }

  private static Figure load(String work, Duration used) {
    return Figure.of(work, Unit.LOAD, (double) used.toNanos() / IDLING.toNanos());
  }

  private static String orbit(int frame) {
    return "view3d.orbit right=0.02";
  }

  private static String move(int frame) {
    return "transform.translate value=[" + (frame % 40 < 20 ? 0.01 : -0.01) + ",0,0]";
  }

  private static void check(LiveHost window, String path, int wanted) throws IOException {
    Samples.check(window.get(path), wanted);
    window.next();
  }

  private static Figure frame(LiveHost window, String work, IntFunction<String> command)
      throws IOException {
    var draws = new ArrayList<String>();
    Samples times =
        Samples.of(
            WARM_UP,
            FRAMES,
            at -> {
              String[] answer = window.ask(command.apply(at)).split(" ", -1);
              draws.add(answer[1]);
              return Long.parseLong(answer[0]) / 1e9;
            });
    Samples.check(draws.stream().distinct().count(), WARM_UP + FRAMES);
    return Figure.time(
        work + " (95th percentile " + Unit.SECONDS.format(times.percentile(95)) + ")",
        times.median());
  }
}
