package mortise.meshio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;

/** Reads Wavefront OBJ: an object for each {@code o}, with its faces, lines and materials. */
final class ObjReader {
  private static final int MAX_OBJECTS = 100_000;

  /**
   * A face, or with a slot of -1 a line. Its vertices count through the whole file, and may come
   * later in it.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Element(int[] vertices, int slot) {}

  private record Draft(String name, List<Element> elements, Map<String, Integer> slots) {}

  private final Words words;
  private final MtlReader materials;
  private final MeshBuilder pool = Mesh.builder();
  private final List<Draft> drafts = new ArrayList<>();
  private String material = "";
  private int highest = -1;
  private int highestLine;

  private ObjReader(Words words, MtlReader materials) {
    this.words = words;
    this.materials = materials;
  }

  static List<Part> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
    var reader =
        new ObjReader(new Words(MeshFiles.read(file), progress), new MtlReader(file, warnings));
    reader.begin(MeshFiles.stemOf(file));
    while (reader.words.nextLine()) {
      reader.readLine();
    }
    return reader.finish();
  }

  private void readLine() {
    switch (words.keyword()) {
      case "v" -> pool.vertex(words.number(), words.number(), words.number());
      case "f" -> add(3, true);
      case "l" -> add(2, false);
      case "o" -> begin(words.rest());
      case "usemtl" -> material = words.rest();
      case "mtllib" -> materials.read(words.rest());
      default -> {}
    }
  }

  private void begin(String name) {
    if (drafts.size() > MAX_OBJECTS) {
      throw words.failure("there are more objects than the limit of " + MAX_OBJECTS);
    }
    drafts.add(
        new Draft(name.isEmpty() ? "Object" : name, new ArrayList<>(), new LinkedHashMap<>()));
  }

  private void add(int least, boolean face) {
    IntStream.Builder corners = IntStream.builder();
    while (words.hasWord()) {
      corners.add(indexOf(words.word()));
    }
    int[] vertices = corners.build().toArray();
    if (vertices.length < least) {
      throw words.failure(face ? "a face needs three corners or more" : "a line needs two ends");
    }
    Draft draft = drafts.get(drafts.size() - 1);
    draft
        .elements()
        .add(
            new Element(
                vertices,
                face
                    ? draft.slots().computeIfAbsent(material, first -> draft.slots().size())
                    : -1));
  }

  private int indexOf(String corner) {
    int slash = corner.indexOf('/');
    int number;
    try {
      number = Integer.parseInt(corner, 0, slash < 0 ? corner.length() : slash, 10);
    } catch (NumberFormatException e) {
      throw words.failure(Words.quote(corner) + " is no vertex's number");
    }
    int index = number < 0 ? pool.vertexCount() + number : number - 1;
    if (index < 0) {
      throw words.failure("there is no vertex " + number);
    }
    if (index > highest) {
      highest = index;
      highestLine = words.line();
    }
    return index;
  }

  private List<Part> finish() {
    if (highest >= pool.vertexCount()) {
      throw new MortiseException(
          "line "
              + highestLine
              + ": there is no vertex "
              + (highest + 1)
              + ", since the file has "
              + pool.vertexCount()
              + ".");
    }
    if (pool.vertexCount() == 0) {
      throw new MortiseException("it has no vertices. Is it an OBJ file?");
    }
    Mesh points = pool.build();
    if (highest < 0) {
      return List.of(new Part(drafts.get(drafts.size() - 1).name(), points, List.of()));
    }
    return drafts.stream()
        .filter(draft -> !draft.elements().isEmpty())
        .map(draft -> partOf(draft, points))
        .toList();
  }

  /** An object gets the vertices that it uses, in the order of the file. */
  private Part partOf(Draft draft, Mesh points) {
    int[] used =
        draft.elements().stream()
            .flatMapToInt(element -> IntStream.of(element.vertices()))
            .sorted()
            .distinct()
            .toArray();
    MeshBuilder mesh = Mesh.builder();
    IntStream.of(used).forEach(vertex -> mesh.vertex(points.vertex(vertex)));
    for (Element element : draft.elements()) {
      int[] own = element.vertices();
      Arrays.setAll(own, at -> Arrays.binarySearch(used, own[at]));
      if (element.slot() >= 0) {
        mesh.slot(element.slot()).face(own);
      } else {
        IntStream.range(1, own.length).forEach(at -> mesh.edge(own[at - 1], own[at]));
      }
    }
    List<Optional<Part.Material>> slots =
        draft.slots().keySet().stream()
            .map(
                name ->
                    Optional.of(name)
                        .filter(given -> !given.isEmpty() && !given.equals(ObjWriter.NO_MATERIAL))
                        .map(materials::material))
            .toList();
    return new Part(
        draft.name(), mesh.build(), slots.stream().allMatch(Optional::isEmpty) ? List.of() : slots);
  }
}
