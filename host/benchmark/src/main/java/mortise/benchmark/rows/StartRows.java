package mortise.benchmark.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.peer.Pf4j;
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Unit;
import mortise.benchmark.support.Workspace;

/** Whole processes that start, add a cube and exit. */
public final class StartRows {
  private static final int WARM_UP = 1;
  private static final int ROUNDS = 15;

  /** A program, what it must print, and its measurements. */
  private record MeasuredProgram(Program program, String printed, Samples seconds, Samples bytes) {
    MeasuredProgram(Program program, String printed) {
      this(program, printed, new Samples(), new Samples());
    }
  }

  private StartRows() {}

  public static List<Figure> plain(Workspace workspace) throws IOException {
    var ours = new MeasuredProgram(addCube(workspace, workspace.profile()), "2\n");
    Optional<MeasuredProgram> blender = blenderStart(new Blender(workspace), 0);
    measureInTurns(workspace, List.of(Optional.of(ours), blender));
    return figures("start, add a cube, exit", ours, Blender.NAME, blender).stream()
        .map(figure -> figure.atMostTimes(0.5))
        .toList();
  }

  public static List<Figure> withManyAddons(Workspace workspace) throws IOException {
    Path profile = workspace.withManyAddons();
    String listed = workspace.mortise(profile, "addon", "list").run().output();
    Samples.check(
        listed.lines().filter(line -> line.contains("crowd") && line.contains("enabled")).count(),
        Addons.MANY);
    var ours =
        new MeasuredProgram(
            addCube(workspace, profile).and("-e", "crowd" + (Addons.MANY - 1) + ".op9"), "2\n0\n");
    Optional<MeasuredProgram> blender =
        blenderStart(new Blender(workspace).withManyAddons(), Addons.MANY);
    Optional<MeasuredProgram> pf4j = Optional.of(new MeasuredProgram(Pf4j.start(workspace), ""));
    measureInTurns(workspace, List.of(Optional.of(ours), blender, pf4j));
    String work = "the same with 200 add-ons of 10 operators";
    var all = new ArrayList<Figure>();
    figures(work, ours, Blender.NAME, blender)
        .forEach(figure -> all.add(figure.atMostTimes(figure.unit() == Unit.BYTES ? 1 : 0.6)));
    all.addAll(figures(work, ours, Pf4j.NAME, pf4j));
    return all;
  }

  private static Program addCube(Workspace workspace, Path profile) {
    return workspace.mortise(
        profile,
        "run",
        "-e",
        "mesh.primitive_cube_add",
        "-e",
        "wm.print path=scene.objects.length");
  }

  private static Optional<MeasuredProgram> blenderStart(Blender blender, int addons) {
    return Optional.of(new MeasuredProgram(blender.background("start", addons), ""))
        .filter(measured -> Blender.isInstalled());
  }

  /** Runs the programs in turns, so that a busy period of the machine affects them all alike. */
  private static void measureInTurns(Workspace workspace, List<Optional<MeasuredProgram>> programs)
      throws IOException {
    if (!Program.isInstalled("time")) {
      throw new IOException("Peak memory needs GNU time.");
    }
    Path peak = workspace.folder("time").resolve("kilobytes");
    Program time = workspace.program("time", "-f", "%M", "-o", peak);
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      for (MeasuredProgram measured : programs.stream().flatMap(Optional::stream).toList()) {
        Program.Outcome outcome = measured.program().under(time).run();
        if (!measured.printed().isEmpty()) {
          Samples.check(outcome.output(), measured.printed());
        }
        if (round >= WARM_UP) {
          measured.seconds().add(outcome.seconds());
          measured.bytes().add(1024 * Double.parseDouble(Files.readString(peak)));
        }
      }
    }
  }

  private static List<Figure> figures(
      String work, MeasuredProgram ours, String name, Optional<MeasuredProgram> peer) {
    return List.of(
        Figure.time(work + ": time", ours.seconds().median())
            .comparedWith(name, peer.map(other -> other.seconds().median())),
        Figure.of(work + ": peak memory", Unit.BYTES, ours.bytes().median())
            .comparedWith(name, peer.map(other -> other.bytes().median())));
  }
}
