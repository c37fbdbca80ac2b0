package mortise.meshio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import mortise.api.scene.MeshBuilder;
import mortise.encoding.LegacyText;

/**
 * Reads Wavefront OBJ. Each {@code o} statement starts an object with its own faces, lines and
 * materials.
 */
final class ObjReader {
  /**
   * Consecutive elements (faces and lines) of one section that share a material and a smoothing
   * group.
   */
  private record ElementRun(
      ObjSection section,
      ObjSection.Statement from,
      ObjSection.Statement to,
      int slot,
      int smooth) {}

  /** An object whose mesh is not built yet, with the slot of each of its materials by name. */
  private record PendingObject(String name, List<ElementRun> runs, Map<String, Integer> slots) {}

  private final MtlReader materials;
  private final ObjVertices vertices;
  private final List<PendingObject> pendingObjects = new ArrayList<>();
  private final List<ObjAttribute> attributes;
  private String material = "";
  private int smooth;

  /** A buffer for one element's vertices. It is reused while the elements have the same size. */
  private int[] element = new int[0];

  private ObjReader(MtlReader materials, List<ObjSection> sections) {
    this.materials = materials;
    this.vertices = new ObjVertices(sections);
    this.attributes =
        List.of(
            new ObjAttribute(MeshAttribute.UV, sections, section -> section.uvs),
            new ObjAttribute(MeshAttribute.NORMAL, sections, section -> section.normals));
  }

  static List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
    List<ObjSection> sections = ObjSectionReader.read(file, progress);
    if (sections.stream().anyMatch(section -> section.hasDoubtfulText)) {
      warnings.accept(LegacyText.warningAbout(file.toString()));
    }
    var reader = new ObjReader(new MtlReader(file, warnings), sections);
    reader.beginObject(MeshFiles.stemOf(file));
    sections.forEach(reader::addSection);
    List<MeshObject> objects = reader.buildObjects();
    PassedOver.warn(
        Stream.concat(
                sections.stream().flatMap(section -> section.passedOver.stream()),
                reader.vertices.passedOver())
            .distinct()
            .toList(),
        file,
        warnings);
    if (reader.attributes.stream().anyMatch(ObjAttribute::missesValues)) {
      warnings.accept(
          "Some corners name texture coordinates or normals that are missing or are no numbers. They have none.");
    }
    PassedOver.warnOfDegenerate(
        sections.stream().mapToInt(section -> section.degenerate).sum(), warnings);
    return objects;
  }

  private void addSection(ObjSection section) {
    var from = new ObjSection.Statement("", "", 0, 0);
    for (ObjSection.Statement statement : section.statements) {
      addRun(section, from, statement);
      switch (statement.keyword()) {
        case "o" -> beginObject(statement.name());
        case "s" -> smooth = smoothingGroupOf(statement.name());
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

  private static int smoothingGroupOf(String text) {
    String word = text.split("[\\s#]", 2)[0].toLowerCase(Locale.ROOT);
    return word.matches("\\d{1,7}")
        ? Integer.parseInt(word)
        : List.of("off", "null", "").contains(word) ? 0 : 1;
  }

  private void beginObject(String name) {
    smooth = 0;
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
      pending.runs().add(new ElementRun(section, from, to, slot, smooth));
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
    Mesh built = vertices.withColors(mesh.build());
    for (ObjAttribute attribute : attributes) {
      built = attribute.addTo(built, mesh.cornerCount());
    }
    return new MeshObject(
        pending.name(), built, slots.stream().allMatch(Optional::isEmpty) ? List.of() : slots);
  }

  private void markVerticesUsed(ElementRun run) {
    vertices.markUsed(run.section().corners, run.from().corner(), run.to().corner());
  }

  private void addElements(ElementRun run, MeshBuilder mesh) {
    ObjSection section = run.section();
    int firstFace = mesh.faceCount();
    if (!section.uvs.isUnused() || !section.normals.isUnused()) {
      addCornerValues(run, mesh.cornerCount());
    }
    mesh.slot(run.slot());
    int[] sizes = section.elements.array();
    int[] corners = section.corners.array();
    int corner = run.from().corner();
    for (int at = run.from().element(), end = run.to().element(); at < end; at++) {
      corner += addElement(corners, corner, sizes[at], mesh);
    }
    for (int face = firstFace; run.smooth() > 0 && face < mesh.faceCount(); face++) {
      mesh.set(MeshAttribute.SMOOTH, face, run.smooth());
    }
  }

  /** Collects the texture coordinates and normals of a run's faces. */
  private void addCornerValues(ElementRun run, int firstInMesh) {
    int corner = run.from().corner();
    int inMesh = firstInMesh;
    for (int at = run.from().element(); at < run.to().element(); at++) {
      int size = run.section().elements.get(at);
      for (int each = 0; size > 0 && each < attributes.size(); each++) {
        attributes.get(each).addFace(run.section(), corner, size, inMesh);
      }
      corner += Math.abs(size);
      inMesh += Math.max(0, size);
    }
  }

  /** Adds one face or line to the mesh, and returns its number of corners. */
  private int addElement(int[] corners, int first, int size, MeshBuilder mesh) {
    int count = size < 0 ? -size : size;
    if (element.length != count) {
      element = new int[count];
    }
    vertices.copyIndices(corners, first, element);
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
