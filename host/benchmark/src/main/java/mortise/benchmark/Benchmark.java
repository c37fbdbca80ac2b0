package mortise.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.benchmark.rows.CallRows;
import mortise.benchmark.rows.EmbeddingRows;
import mortise.benchmark.rows.FileRows;
import mortise.benchmark.rows.ListRows;
import mortise.benchmark.rows.ReloadRows;
import mortise.benchmark.rows.SceneRows;
import mortise.benchmark.rows.StartRows;
import mortise.benchmark.rows.WindowRows;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.Workspace;

/**
 * The benchmark's entry point. It exits with 1 if a row could not be measured. Missing a target is
 * not an error.
 */
public final class Benchmark {
  private interface Row {
    List<Figure> measure(Workspace workspace) throws Exception;
  }

  private Benchmark() {}

  /** Measures the rows that are named, or all. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Row> rows = rows();
    List<String> chosen = arguments.length == 0 ? List.copyOf(rows.keySet()) : List.of(arguments);
    if (!rows.keySet().containsAll(chosen)) {
      System.err.println("Usage: run [ROW...]\nRows: " + String.join(" ", rows.keySet()));
      System.exit(chosen.contains("--help") ? 0 : 2);
    }
    var table = new Table();
    var failed = new ArrayList<String>();
    try (var workspace = new Workspace(Path.of(System.getProperty("mortise.checkout")))) {
      for (String name : chosen) {
        System.err.println("Measuring " + name + ".");
        try {
          table.add(name, rows.getOrDefault(name, unknown -> List.of()).measure(workspace));
        } catch (Exception e) {
          System.err.println("The row " + name + " failed: " + e);
          failed.add(name);
        }
      }
      System.out.println(table + "\n" + Machine.describe(workspace));
    }
    if (!failed.isEmpty()) {
      System.out.println("\nNot measured, after a failure: " + String.join(", ", failed));
      System.exit(1);
    }
  }

  private static Map<String, Row> rows() {
    var rows = new LinkedHashMap<String, Row>();
    rows.put("start", StartRows::plain);
    rows.put("addons", StartRows::withManyAddons);
    rows.put("command", medianOfThree(CallRows::command));
    rows.put("typed", CallRows::typed);
    rows.put("loop", CallRows::loop);
    rows.put("cubes", medianOfThree(SceneRows::cubes));
    rows.put("undo", SceneRows::undo);
    rows.put("select", SceneRows::selection);
    rows.put("save", FileRows::saveAndOpen);
    rows.put("meshes", FileRows::saveAndOpenMeshes);
    rows.put("obj", FileRows::importObj);
    rows.put("list", medianOfThree(ListRows::draw));
    rows.put("source", medianOfThree(ReloadRows::source));
    rows.put("jar", medianOfThree(ReloadRows::jar));
    rows.put("use", EmbeddingRows::use);
    rows.put("embedded", EmbeddingRows::start);
    rows.put("window", medianOfThree(WindowRows::firstPaint));
    rows.put("frames", WindowRows::frames);
    rows.put("steps", SceneRows::stepMemory);
    rows.put("idle", WindowRows::idle);
    return rows;
  }

  /**
   * Measures a row three times, and takes each figure from the run in which its ratio is the
   * median. This is for short rows that measure the peer before or after Mortise, so that a change
   * in the machine's speed would decide the ratio.
   */
  private static Row medianOfThree(Row row) {
    return workspace -> {
      List<List<Figure>> runs =
          List.of(row.measure(workspace), row.measure(workspace), row.measure(workspace));
      return IntStream.range(0, runs.get(0).size())
          .mapToObj(
              at ->
                  runs.stream()
                      .map(run -> run.get(at))
                      .sorted(Comparator.comparing(figure -> figure.ratio().orElse(figure.value())))
                      .toList()
                      .get(1))
          .toList();
    };
  }
}
