package mortise.benchmark.rows;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Workspace;

/** Large documents and meshes on disk. */
public final class FileRows {
  private static final int OBJECTS = 10_000;
  private static final int MESHES = 6;
  private static final int AROUND = 1024;
  private static final int ACROSS = 640;
  private static final int TRIANGLES = 2 * AROUND * ACROSS;

  private FileRows() {}

  public static List<Figure> saveAndOpen(Workspace workspace) throws IOException {
    Path folder = workspace.folder("documents");
    Optional<Program.Outcome> blender =
        new Blender(workspace).run("files", OBJECTS, 5, folder.resolve("cubes.blend"));
    try (LiveHost host = workspace.startHost()) {
      SceneRows.fill(host, OBJECTS);
      String last = host.get("scene.objects[-1].location");
      String path = " path=\"" + folder.resolve("cubes.mortise") + "\"";
      Samples times = Samples.of(0, 5, round -> host.time("wm.save" + path, "wm.open" + path));
      Samples.check(host.get("scene.objects.length"), OBJECTS);
      Samples.check(host.get("scene.objects[-1].location"), last);
      return List.of(
          Figure.time("save and open 10,000 objects", times.median())
              .comparedWith(Blender.NAME, blender.map(outcome -> outcome.result("median")))
              .atMostTimes(0.5),
          Figure.time("the first time in a process", times.first())
              .comparedWith(Blender.NAME, blender.map(outcome -> outcome.result("first"))));
    }
  }

  /** Both programs import one mesh several times, at different scales, and compress their files. */
  public static List<Figure> saveAndOpenMeshes(Workspace workspace) throws IOException {
    Path torus = torusOf(workspace);
    Path folder = workspace.folder("meshes");
    Optional<Double> blender =
        new Blender(workspace)
            .run("meshes", torus, MESHES, 3, folder.resolve("tori.blend"))
            .map(outcome -> outcome.result("median"));
    try (LiveHost host = workspace.startHost()) {
      host.run(
          LiveHost.script(MESHES, at -> "wm.obj_import path=\"" + torus + "\" scale=" + (at + 1)));
      String path = " path=\"" + folder.resolve("tori.mortise") + "\"";
      // Counting the triangles makes Mortise decode each mesh, which it otherwise puts off.
      String count =
          "script.run code=\"assert scene.objects.every { it.mesh.triangles == "
              + TRIANGLES
              + " }\"";
      host.run(count);
      Samples times =
          Samples.of(0, 3, round -> host.time("wm.save" + path, "wm.open" + path, count));
      Samples.check(host.get("scene.objects.length"), MESHES);
      return List.of(
          Figure.time("save and open 7.9 million triangles, compressed", times.median())
              .comparedWith(Blender.NAME, blender)
              .atMostTimes(1));
    }
  }

  /** Each import is the first of its process, as a user's would be. */
  public static List<Figure> importObj(Workspace workspace) throws IOException {
    Path file = torusOf(workspace);
    var ours = new Samples();
    var theirs = new Samples();
    for (int round = 0; round < 3; round++) {
      try (LiveHost host = workspace.startHost()) {
        ours.add(host.time("wm.obj_import path=\"" + file + "\""));
        Samples.check(host.get("active_object.mesh.triangles"), TRIANGLES);
      }
      new Blender(workspace)
          .run("obj", file, TRIANGLES)
          .ifPresent(outcome -> theirs.add(outcome.result("import")));
    }
    return List.of(
        Figure.time("import an OBJ of 1.3 million triangles", ours.median())
            .comparedWith(
                Blender.NAME,
                Optional.of(theirs).filter(times -> Blender.isInstalled()).map(Samples::median))
            .atMostTimes(0.4),
        Figure.time("the same", ours.median())
            .comparedWith(
                "Blender's Python importer",
                new Blender(workspace)
                    .run("obj_in_python", file, TRIANGLES)
                    .map(outcome -> outcome.result("import"))));
  }

  private static Path torusOf(Workspace workspace) throws IOException {
    return workspace
        .fixture("torus", folder -> writeTorus(folder.resolve("torus.obj")))
        .resolve("torus.obj");
  }

  /** Writes a torus without normals or texture coordinates. */
  private static void writeTorus(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("o Torus\n");
      for (int at = 0; at < AROUND * ACROSS; at++) {
        double around = 2 * Math.PI * Math.floorDiv(at, ACROSS) / AROUND;
        double across = 2 * Math.PI * (at % ACROSS) / ACROSS;
        double radius = 3 + Math.cos(across);
        out.write("v" + number(radius * Math.cos(around)));
        out.write(number(Math.sin(across)) + number(radius * Math.sin(around)) + "\n");
      }
      for (int ring = 0; ring < AROUND; ring++) {
        for (int at = 0; at < ACROSS; at++) {
          out.write("f" + corner(ring, at) + corner(ring, at + 1) + corner(ring + 1, at + 1));
          out.write(
              "\nf" + corner(ring, at) + corner(ring + 1, at + 1) + corner(ring + 1, at) + "\n");
        }
      }
    }
  }

  private static String number(double value) {
    return " " + BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
  }

  private static String corner(int ring, int at) {
    return " " + (ring % AROUND * ACROSS + at % ACROSS + 1);
  }
}
