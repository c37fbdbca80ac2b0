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
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Workspace;

/**
 * Times a reload: from a change to an add-on of ten operators until one of them answers with the
 * new code.
 */
public final class ReloadRows {
  private static final int WARM_UP = 30;
  private static final int ROUNDS = 21;
  private static final String REMOVE = "addon.remove id=edited purge=true";

  private ReloadRows() {}

  public static List<Figure> source(Workspace workspace) throws IOException {
    return List.of(
        Figure.time(
                "source saved until the new code is live", edits(workspace, workspace.profile()))
            .comparedWith(Blender.NAME, reloadScripts(new Blender(workspace)))
            .atMostTimes(0.3),
        Figure.time("the same beside 200 add-ons", edits(workspace, workspace.withManyAddons()))
            .comparedWith(Blender.NAME, reloadScripts(new Blender(workspace).withManyAddons()))
            .atMostTimes(0.3));
  }

  public static List<Figure> jar(Workspace workspace) throws IOException {
    double pf4j = Pf4j.reloads(workspace, WARM_UP, ROUNDS).run().result("reload");
    List<Path> versions = List.of(Addons.edited(workspace, 0), Addons.edited(workspace, 1));
    Path jar = Files.copy(versions.get(1), workspace.folder("jar").resolve("edited.jar"));
    try (var host = new LiveHost(workspace.mortise(workspace.withManyAddons(), "run", "-"))) {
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
              .comparedWith(Pf4j.NAME, pf4j)
              .atMostTimes(3));
    }
  }

  /** The host notices each save by itself, so the time includes its watcher's wait for quiet. */
  private static double edits(Workspace workspace, Path profile) throws IOException {
    Path file =
        Files.writeString(
            workspace.folder("source").resolve("Main.java"), Addons.source("edited", 0));
    try (var host = new LiveHost(workspace.mortise(profile, "run", "--watch", "-"))) {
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

  /**
   * Waits between saves as a person would, so that the host has finished scanning its folders after
   * the last save.
   */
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
    return blender.run("source", 5, file).map(outcome -> outcome.result("reload"));
  }
}
