package mortise.benchmark.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Workspace;

/**
 * Runs the workloads of {@code workloads.py} in the {@code blender} on the path, with a separate
 * profile.
 */
public final class Blender {
  public static final String NAME = "Blender";

  private final Workspace workspace;
  private final Path profile;
  private final List<String> addons = new ArrayList<>();

  public Blender(Workspace workspace) throws IOException {
    this.workspace = workspace;
    this.profile = workspace.folder("blender");
  }

  public static boolean isInstalled() {
    return Program.isInstalled("blender");
  }

  public static Optional<String> version(Workspace workspace) throws IOException {
    return isInstalled()
        ? workspace.program("blender", "--version").run().output().lines().findFirst()
        : Optional.empty();
  }

  /**
   * Writes the Python equivalent of {@link Addons#source}, which is enabled at each start, and
   * returns its file.
   */
  public Path addon(String id) throws IOException {
    addons.add(id);
    return Files.writeString(
        Files.createDirectories(profile.resolve("addons")).resolve(id + ".py"),
        """
        import bpy

        bl_info = {"name": "%s", "blender": (3, 0, 0), "category": "Development"}
        EDIT = 0
        %s
        CLASSES = [globals()[f"Op{at}"] for at in range(%d)]
        register, unregister = bpy.utils.register_classes_factory(CLASSES)
        """
            .formatted(
                id, LiveHost.script(Addons.OPERATORS, at -> operator(id, at)), Addons.OPERATORS));
  }

  /** Adds the Python equivalents of {@link Addons#many}. */
  public Blender withManyAddons() throws IOException {
    for (int at = 0; at < Addons.MANY; at++) {
      addon("crowd" + at);
    }
    return this;
  }

  /** Blender with its window, and nothing to do. */
  public Program window() {
    Program program =
        workspace
            .program("blender", "--factory-startup")
            .with("BLENDER_USER_SCRIPTS", profile)
            .with("BLENDER_USER_CONFIG", profile)
            .with("PYTHONDONTWRITEBYTECODE", "")
            .with("TMPDIR", profile);
    return addons.isEmpty() ? program : program.and("--addons", String.join(",", addons));
  }

  /** Blender with no window, running a function of {@code workloads.py}. */
  public Program background(Object... workload) {
    return running(window().and("-b"), workload);
  }

  /** Runs {@link #background}; empty if there is no Blender. */
  public Optional<Program.Outcome> run(Object... workload) throws IOException {
    return isInstalled() ? Optional.of(background(workload).run()) : Optional.empty();
  }

  /** Like {@link #run}, with a window on a screen of its own. */
  public Optional<Program.Outcome> runOnScreen(Object... workload) throws IOException {
    return isInstalled() && Program.isInstalled("xvfb-run")
        ? Optional.of(running(window(), workload).onScreen().run())
        : Optional.empty();
  }

  private Program running(Program blender, Object... workload) {
    return blender
        .and("--python-exit-code", 1, "-P", workspace.file("blender/workloads.py"), "--")
        .and(workload);
  }

  private static String operator(String id, int number) {
    return """

        class Op%2$d(bpy.types.Operator):
            bl_idname = "%1$s.op%2$d"
            bl_label = "Operator %2$d"
            times: bpy.props.IntProperty(default=1)

            def execute(self, context):
                bpy.app.driver_namespace["edit"] = EDIT * self.times
                return {"FINISHED"}
        """
        .formatted(id, number);
  }
}
