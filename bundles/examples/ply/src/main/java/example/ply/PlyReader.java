package example.ply;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;

/** Reads the vertices, faces and edges of a PLY file, and names whatever else the file holds. */
final class PlyReader {
  private static final int MAX_HEADER_BYTES = 1 << 20;
  private static final Pattern END_OF_HEADER =
      Pattern.compile("(?im)^\\h*end_header\\h*(?:\\r\\n|\\n|\\r)");
  private static final Pattern BINARY =
      Pattern.compile("(?im)^\\h*format\\h+binary_(little|big)_endian\\b");

  /** A column of an element. A list has the type of its length as well. */
  private record Column(String name, PlyValues.Type type, Optional<PlyValues.Type> lengthType) {}

  private record Table(String name, int rows, List<Column> columns) {}

  private final MeshBuilder mesh = Mesh.builder();
  private final List<int[]> facesAndEdges = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  private PlyReader() {}

  static Mesh read(Context context, Path file, DoubleConsumer progress) {
    byte[] bytes = context.readFile(file);
    String start =
        new String(bytes, 0, Math.min(bytes.length, MAX_HEADER_BYTES), StandardCharsets.ISO_8859_1);
    Matcher binary = BINARY.matcher(start);
    boolean isBinary = binary.find();
    String text = isBinary ? start : context.readText(file);
    try {
      Matcher end = END_OF_HEADER.matcher(text);
      if (!text.stripLeading().regionMatches(true, 0, "ply", 0, 3) || !end.find()) {
        throw new MortiseException("it is no PLY file, or its header is cut off.");
      }
      PlyValues values =
          !isBinary
              ? PlyValues.ofText(text, end.end())
              : PlyValues.ofBinary(
                  ByteBuffer.wrap(bytes)
                      .position(end.end())
                      .order(
                          binary.group(1).equalsIgnoreCase("big")
                              ? ByteOrder.BIG_ENDIAN
                              : ByteOrder.LITTLE_ENDIAN));
      var reader = new PlyReader();
      Mesh result = reader.read(tablesOf(text.substring(0, end.start())), values, progress);
      if (!reader.leftOut.isEmpty()) {
        context.warn(
            "The import of "
                + file.getFileName()
                + " has left out "
                + String.join(", ", reader.leftOut)
                + ".");
      }
      return result;
    } catch (MortiseException e) {
      throw new MortiseException("Cannot import " + file + ": " + e.getMessage(), e);
    }
  }

  private static List<Table> tablesOf(String header) {
    var tables = new ArrayList<Table>();
    for (String line : header.lines().toList()) {
      String[] words = line.replaceAll("\\h+", " ").strip().toLowerCase(Locale.ROOT).split(" ", -1);
      boolean isList = words.length == 5 && words[1].equals("list");
      if (words[0].equals("element") && words.length == 3 && words[2].matches("\\d{1,9}")) {
        tables.add(new Table(words[1], Integer.parseInt(words[2]), new ArrayList<>()));
      } else if (words[0].equals("property")
          && !tables.isEmpty()
          && (isList || words.length == 3)) {
        tables
            .get(tables.size() - 1)
            .columns()
            .add(
                new Column(
                    words[words.length - 1],
                    PlyValues.Type.named(words[words.length - 2]),
                    Optional.of(words[2]).filter(word -> isList).map(PlyValues.Type::named)));
      } else if (!List.of("", "ply", "format", "comment", "obj_info").contains(words[0])) {
        throw new MortiseException(
            "its header has the line \"" + line.strip() + "\", which cannot be read.");
      }
    }
    if (tables.stream().anyMatch(table -> table.rows() > 0 && table.columns().isEmpty())) {
      throw new MortiseException("its header has an element with no properties.");
    }
    return tables;
  }

  private Mesh read(List<Table> tables, PlyValues values, DoubleConsumer progress) {
    double total = tables.stream().mapToDouble(Table::rows).sum();
    long done = 0;
    for (Table table : tables) {
      for (int at = 0; at < table.rows(); at++) {
        var row = new HashMap<String, double[]>();
        table.columns().forEach(column -> row.put(column.name(), valuesOf(column, values)));
        add(table.name(), row);
        row.keySet().forEach(unused -> leftOut.add(table.name() + " " + unused));
        progress.accept(++done / total);
      }
    }
    if (mesh.vertexCount() == 0) {
      throw new MortiseException("it has no vertices.");
    }
    // A file may list its faces before its vertices.
    for (int[] corners : facesAndEdges) {
      if (corners.length > 2) {
        mesh.face(corners);
      } else if (corners.length == 2) {
        mesh.edge(corners[0], corners[1]);
      } else {
        leftOut.add("faces with fewer than two corners");
      }
    }
    return mesh.build();
  }

  /** Adds one row to the mesh, and removes the values that it has used from the row. */
  private void add(String table, Map<String, double[]> row) {
    switch (table) {
      case "vertex" -> mesh.vertex(take(row, "x"), take(row, "y"), take(row, "z"));
      case "edge" -> facesAndEdges.add(indicesOf(take(row, "vertex1"), take(row, "vertex2")));
      case "face" -> {
        double[] corners =
            row.remove(row.containsKey("vertex_index") ? "vertex_index" : "vertex_indices");
        if (corners == null) {
          throw new MortiseException("its faces have no vertex_indices.");
        }
        facesAndEdges.add(indicesOf(corners));
      }
      default -> {}
    }
  }

  private static double[] valuesOf(Column column, PlyValues values) {
    double length = column.lengthType().map(values::next).orElse(1.0);
    if (!(length >= 0 && length <= MeshBuilder.LIMIT && length == Math.rint(length))) {
      throw new MortiseException("a list in it has the length " + length + ".");
    }
    double[] read = new double[(int) length];
    Arrays.setAll(read, at -> values.next(column.type()));
    return read;
  }

  private static double take(Map<String, double[]> row, String name) {
    double[] value = row.remove(name);
    if (value == null || value.length != 1) {
      throw new MortiseException("it lacks the property " + name + ".");
    }
    return value[0];
  }

  private static int[] indicesOf(double... numbers) {
    int[] indices = new int[numbers.length];
    for (int at = 0; at < numbers.length; at++) {
      indices[at] = (int) numbers[at];
      if (indices[at] != numbers[at]) {
        throw new MortiseException(numbers[at] + " is not the number of a vertex.");
      }
    }
    return indices;
  }
}
