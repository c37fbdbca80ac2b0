package mortise.benchmark.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.peer.Pf4j;
import mortise.benchmark.rig.Addons;
import mortise.benchmark.rig.Figure;
import mortise.benchmark.rig.LiveHost;
import mortise.benchmark.rig.Samples;
import mortise.benchmark.rig.Workspace;

/** From a change to an add-on of ten operators until one of them has answered with the new code. */
public final class ReloadRows {
  private static final int WARM_UP = 30;
  private static final int ROUNDS = 21;
  private static final String REMOVE = "addon.remove id=edited purge=true";

  private ReloadRows() {}

  public static List<Figure> source(Workspace space) throws IOException {
    return List.of(
        Figure.time("source saved until the new code is live", edits(space, space.profile()))
            .beside(Blender.NAME, reloadScripts(new Blender(space)))
            .atMostTimes(0.3),
        Figure.time("the same beside 200 add-ons", edits(space, space.crowded()))
            .beside(Blender.NAME, reloadScripts(new Blender(space).crowded()))
            .atMostTimes(0.3));
  }

  public static List<Figure> jar(Workspace space) throws IOException {
    double pf4j = Pf4j.reloads(space, WARM_UP, ROUNDS).run().result("reload");
    List<Path> versions = List.of(Addons.edited(space, 0), Addons.edited(space, 1));
    Path jar = Files.copy(versions.get(1), space.folder("jar").resolve("edited.jar"));
    try (var host = new LiveHost(space.mortise(space.crowded(), "run", "-"))) {
      host.run("addon.install link=true path=\"" + jar + "\"");
      Samples times =
          Samples.of(
              WARM_UP,
              ROUNDS,
              round -> {
                Files.copy(versions.get(round % 2), jar, StandardCopyOption.REPLACE_EXISTING);
                return Samples.seconds(
                    () ->
                        Samples.check(host.ask("addon.reload id=edited", "edited.op0"), round % 2));
              });
      host.run(REMOVE);
      return List.of(
          Figure.time("reload a changed JAR beside 200 add-ons", times.median())
              .beside(Pf4j.NAME, pf4j)
              .atMostTimes(3));
    }
  }

  /** The host notices each save by itself, so the time includes its watcher's wait for quiet. */
  private static double edits(Workspace space, Path profile) throws IOException {
    Path file =
        Files.writeString(space.folder("source").resolve("Main.java"), Addons.source("edited", 0));
    try (var host = new LiveHost(space.mortise(profile, "run", "--watch", "-"))) {
      host.run("addon.install link=true path=\"" + file + "\"");
      Samples times =
          Samples.of(
              20,
              11,
              round -> {
                pause();
                return Samples.seconds(() -> edit(host, file, round + 1));
              });
      host.run(REMOVE);
      return times.median();
    }
  }

  /** Nobody saves again while the host still looks over its folders after the last save. */
  private static void pause() throws IOException {
    try {
      TimeUnit.MILLISECONDS.sleep(300);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  private static void edit(LiveHost host, Path file, int edit) throws IOException {
    Files.writeString(file, Addons.source("edited", edit));
    Samples.check(
        host.ask("wm.wait path=addons[\"edited\"].version value=1.0." + edit, "edited.op0"), edit);
  }

  private static Optional<Double> reloadScripts(Blender blender) throws IOException {
    Path file = blender.addon("edited");
    return blender.run("source", 5, file).map(ending -> ending.result("reload"));
  }
}
