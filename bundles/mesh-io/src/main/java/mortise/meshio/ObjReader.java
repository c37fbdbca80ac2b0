package mortise.meshio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mortise.api.scene.MeshBuilder;
import mortise.encoding.LegacyText;

/**
 * Reads Wavefront OBJ. Each {@code o} statement starts an object with its own faces, lines and
 * materials.
 */
final class ObjReader {
  /** Consecutive elements (faces and lines) of one section that share a material. */
  private record ElementRun(
      ObjSection section, ObjSection.Statement from, ObjSection.Statement to, int slot) {}

  /** An object whose mesh is not built yet, with the slot of each of its materials by name. */
  private record PendingObject(String name, List<ElementRun> runs, Map<String, Integer> slots) {}

  private final MtlReader materials;
  private final ObjVertices vertices;
  private final List<PendingObject> pendingObjects = new ArrayList<>();
  private String material = "";

  /** A buffer for one element's vertices. It is reused while the elements have the same size. */
  private int[] element = new int[0];

  private ObjReader(MtlReader materials, ObjVertices vertices) {
    this.materials = materials;
    this.vertices = vertices;
  }

  static List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
    List<ObjSection> sections = ObjSectionReader.read(file, progress);
    if (sections.stream().anyMatch(section -> section.hasDoubtfulText)) {
      warnings.accept(LegacyText.warningAbout(file.toString()));
    }
    var reader = new ObjReader(new MtlReader(file, warnings), new ObjVertices(sections));
    reader.beginObject(MeshFiles.stemOf(file));
    sections.forEach(reader::addSection);
    return reader.buildObjects();
  }

  private void addSection(ObjSection section) {
    var from = new ObjSection.Statement("", "", 0, 0);
    for (ObjSection.Statement statement : section.statements) {
      addRun(section, from, statement);
      switch (statement.keyword()) {
        case "o" -> beginObject(statement.name());
        case "usemtl" -> material = statement.name();
        default -> materials.read(statement.name());
      }
      from = statement;
    }
    addRun(
        section,
        from,
        new ObjSection.Statement("", "", section.elements.size(), section.corners.size()));
  }

  private void beginObject(String name) {
    pendingObjects.add(
        new PendingObject(
            name.isEmpty() ? "Object" : name, new ArrayList<>(), new LinkedHashMap<>()));
  }

  /**
   * Adds the elements between two statements to the current object. A material gets a slot only if
   * a face uses it.
   */
  private void addRun(ObjSection section, ObjSection.Statement from, ObjSection.Statement to) {
    if (from.element() < to.element()) {
      PendingObject pending = pendingObjects.get(pendingObjects.size() - 1);
      int slot =
          IntStream.range(from.element(), to.element()).anyMatch(at -> section.elements.get(at) > 0)
              ? pending.slots().computeIfAbsent(material, first -> pending.slots().size())
              : 0;
      pending.runs().add(new ElementRun(section, from, to, slot));
    }
  }

  private List<MeshObject> buildObjects() {
    List<MeshObject> objects =
        pendingObjects.stream()
            .filter(pending -> !pending.runs().isEmpty())
            .map(this::buildObject)
            .toList();
    return objects.isEmpty()
        ? List.of(
            new MeshObject(
                pendingObjects.get(pendingObjects.size() - 1).name(),
                vertices.pointCloud(),
                List.of()))
        : objects;
  }

  private MeshObject buildObject(PendingObject pending) {
    pending.runs().forEach(this::markVerticesUsed);
    MeshBuilder mesh = vertices.beginMesh();
    pending.runs().forEach(run -> addElements(run, mesh));
    List<Optional<MeshObject.Material>> slots =
        pending.slots().keySet().stream()
            .map(
                name ->
                    Optional.of(name)
                        .filter(given -> !given.isEmpty() && !given.equals(ObjWriter.NO_MATERIAL))
                        .map(materials::material))
            .toList();
    return new MeshObject(
        pending.name(),
        mesh.build(),
        slots.stream().allMatch(Optional::isEmpty) ? List.of() : slots);
  }

  private void markVerticesUsed(ElementRun run) {
    IntList corners = run.section().corners;
    for (int at = run.from().corner(), end = run.to().corner(); at < end; at++) {
      vertices.markUsed(corners.get(at));
    }
  }

  private void addElements(ElementRun run, MeshBuilder mesh) {
    ObjSection section = run.section();
    int corner = run.from().corner();
    mesh.slot(run.slot());
    for (int at = run.from().element(), end = run.to().element(); at < end; at++) {
      corner += addElement(section.corners, corner, section.elements.get(at), mesh);
    }
  }

  /** Adds one face or line to the mesh, and returns its number of corners. */
  private int addElement(IntList corners, int first, int size, MeshBuilder mesh) {
    int count = Math.abs(size);
    if (element.length != count) {
      element = new int[count];
    }
    for (int at = 0; at < count; at++) {
      element[at] = vertices.indexOf(corners.get(first + at));
    }
    if (size > 0) {
      mesh.face(element);
    } else {
      for (int at = 1; at < count; at++) {
        mesh.edge(element[at - 1], element[at]);
      }
    }
    return count;
  }
}
