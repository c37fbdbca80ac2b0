package mortise.benchmark.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.peer.Pf4j;
import mortise.benchmark.rig.Addons;
import mortise.benchmark.rig.Figure;
import mortise.benchmark.rig.Program;
import mortise.benchmark.rig.Samples;
import mortise.benchmark.rig.Unit;
import mortise.benchmark.rig.Workspace;

/** Whole processes that start, add a cube and exit. */
public final class StartRows {
  private static final int WARM_UP = 1;
  private static final int ROUNDS = 7;

  /** A program, what it must print, and its measurements. */
  private record Entrant(Program program, String printed, Samples seconds, Samples bytes) {
    Entrant(Program program, String printed) {
      this(program, printed, new Samples(), new Samples());
    }
  }

  private StartRows() {}

  public static List<Figure> plain(Workspace space) throws IOException {
    var ours = new Entrant(addCube(space, space.profile()), "2\n");
    Optional<Entrant> blender = entrantOf(new Blender(space), 0);
    race(space, List.of(Optional.of(ours), blender));
    return figures("start, add a cube, exit", ours, Blender.NAME, blender).stream()
        .map(figure -> figure.atMostTimes(0.5))
        .toList();
  }

  public static List<Figure> crowded(Workspace space) throws IOException {
    Path profile = space.crowded();
    String listed = space.mortise(profile, "addon", "list").run().output();
    Samples.check(
        listed.lines().filter(line -> line.contains("crowd") && line.contains("enabled")).count(),
        Addons.CROWD);
    var ours =
        new Entrant(
            addCube(space, profile).and("-e", "crowd" + (Addons.CROWD - 1) + ".op9"), "2\n0\n");
    Optional<Entrant> blender = entrantOf(new Blender(space).crowded(), Addons.CROWD);
    Optional<Entrant> pf4j = Optional.of(new Entrant(Pf4j.start(space), ""));
    race(space, List.of(Optional.of(ours), blender, pf4j));
    String work = "the same with 200 add-ons of 10 operators";
    var all = new ArrayList<Figure>();
    figures(work, ours, Blender.NAME, blender).forEach(figure -> all.add(figure.atMostTimes(1)));
    all.addAll(figures(work, ours, Pf4j.NAME, pf4j));
    return all;
  }

  private static Program addCube(Workspace space, Path profile) {
    return space.mortise(
        profile,
        "run",
        "-e",
        "mesh.primitive_cube_add",
        "-e",
        "wm.print path=scene.objects.length");
  }

  private static Optional<Entrant> entrantOf(Blender blender, int addons) {
    return Optional.of(new Entrant(blender.background("start", addons), ""))
        .filter(entrant -> Blender.isInstalled());
  }

  /** They take turns, so that a busy moment of the machine costs all alike. */
  private static void race(Workspace space, List<Optional<Entrant>> entrants) throws IOException {
    if (!Program.isInstalled("time")) {
      throw new IOException("Peak memory needs GNU time.");
    }
    Path peak = space.folder("time").resolve("kilobytes");
    Program time = space.program("time", "-f", "%M", "-o", peak);
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      for (Entrant entrant : entrants.stream().flatMap(Optional::stream).toList()) {
        Program.Ending ending = entrant.program().under(time).run();
        if (!entrant.printed().isEmpty()) {
          Samples.check(ending.output(), entrant.printed());
        }
        if (round >= WARM_UP) {
          entrant.seconds().add(ending.seconds());
          entrant.bytes().add(1024 * Double.parseDouble(Files.readString(peak)));
        }
      }
    }
  }

  private static List<Figure> figures(
      String work, Entrant ours, String name, Optional<Entrant> peer) {
    return List.of(
        Figure.time(work + ": time", ours.seconds().median())
            .beside(name, peer.map(other -> other.seconds().median())),
        Figure.of(work + ": peak memory", Unit.BYTES, ours.bytes().median())
            .beside(name, peer.map(other -> other.bytes().median())));
  }
}
