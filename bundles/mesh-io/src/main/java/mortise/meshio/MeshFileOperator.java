package mortise.meshio;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.Job;
import mortise.api.context.MortiseException;
import mortise.api.operator.Result;
import mortise.api.property.Bytes;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The base of the import and export operators. Each takes a path and the file's up axis and scale,
 * and does its work in a job.
 */
public abstract class MeshFileOperator {
  /** The axis that points up in a file. */
  enum UpAxis {
    Y,
    Z
  }

  private static final Property<Double> SCALE =
      Property.ofFloat("scale", 1)
          .range(1e-9, 1e9)
          .notRemembered()
          .description("What lengths are multiplied by");
  private static final Property<Boolean> SELECTED =
      Property.ofBoolean("selected_only", false).notRemembered();
  private static final long MAX_TRIANGLES = 5_000_000;

  private final Property<String> path;
  private final Property<UpAxis> up;
  private final List<Property<?>> properties;

  private MeshFileOperator(Property<String> path, UpAxis defaultUp, List<Property<?>> more) {
    this.path = path;
    this.up =
        Property.ofEnum("up_axis", defaultUp)
            .notRemembered()
            .description("The axis that points up in the file");
    this.properties = Stream.concat(Stream.of(path, up, SCALE), more.stream()).toList();
  }

  public List<Property<?>> properties() {
    return properties;
  }

  /** Returns the matrix that converts from the file's axes to the scene's. */
  final Matrix4d axesOf(Values args) {
    return args.get(up) == UpAxis.Z
        ? new Matrix4d()
        : new Matrix4d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);
  }

  final Result start(Context context, Values args, String verb, Function<Path, Job> work) {
    Path file = context.path(args.get(path));
    Job job = work.apply(file);
    context.startJob(
        verb + " " + file.getFileName(),
        (snapshot, progress) -> {
          try {
            return job.run(snapshot, progress);
          } catch (MortiseException e) {
            throw e.getMessage().startsWith("Cannot ")
                ? e
                : new MortiseException(
                    "Cannot " + verb.toLowerCase(Locale.ROOT) + " " + file + ": " + e.getMessage(),
                    e);
          }
        });
    return Result.FINISHED;
  }

  private static String summary(List<MeshObject> meshObjects) {
    long triangles =
        meshObjects.stream().mapToLong(meshObject -> meshObject.mesh().triangleCount()).sum();
    return String.format(
        Locale.ROOT,
        "%,d object%s with %,d triangle%s",
        meshObjects.size(),
        meshObjects.size() == 1 ? "" : "s",
        triangles,
        triangles == 1 ? "" : "s");
  }

  /** Reads a whole file, and only then adds and selects its objects, as one undo step. */
  public abstract static class Import extends MeshFileOperator {
    /**
     * An object that is converted to the scene's axes, triangulated and encoded. The job does this
     * work so that it does not block the main loop.
     *
     * @param encoded the mesh's bytes, which are kept here because the mesh holds them only weakly
     */
    private record PreparedObject(MeshObject meshObject, Bytes encoded) {
      static PreparedObject of(MeshObject meshObject, Matrix4dc toScene) {
        Mesh mesh = meshObject.mesh().transformed(toScene);
        var unused = mesh.triangles();
        return new PreparedObject(
            new MeshObject(meshObject.name(), mesh, meshObject.materials()), mesh.toBytes());
      }
    }

    Import(String extension, UpAxis defaultUp) {
      super(Property.ofString("path", "").required().filePath(extension), defaultUp, List.of());
    }

    abstract List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings);

    public Result execute(Context context, Values args) {
      Matrix4d matrix = axesOf(args).scale(args.get(SCALE));
      return start(
          context,
          args,
          "Import",
          file ->
              (snapshot, progress) -> {
                var warnings = new ArrayList<String>();
                List<PreparedObject> prepared =
                    read(file, progress::report, warnings::add).stream()
                        .map(meshObject -> PreparedObject.of(meshObject, matrix))
                        .toList();
                return later -> {
                  var materials = new HashMap<MeshObject.Material, Values>();
                  SceneObject.select(
                      later,
                      prepared.stream()
                          .map(each -> add(later, each.meshObject(), materials))
                          .toList());
                  later.info(
                      "Imported "
                          + summary(prepared.stream().map(PreparedObject::meshObject).toList())
                          + ".");
                  warnings.forEach(later::warn);
                };
              });
    }

    private static SceneObject add(
        Context context, MeshObject meshObject, Map<MeshObject.Material, Values> made) {
      SceneObject object = SceneObject.add(context, meshObject.name(), meshObject.mesh());
      for (Optional<MeshObject.Material> material : meshObject.materials()) {
        object
            .values()
            .get(SceneObject.SLOTS)
            .add()
            .set(
                SceneObject.SLOT_MATERIAL,
                material.map(
                    wanted -> made.computeIfAbsent(wanted, first -> materialFor(context, first))));
      }
      return object;
    }

    /**
     * Returns the scene's material with the same name, colour and textures, or else adds a new one.
     */
    private static Values materialFor(Context context, MeshObject.Material wanted) {
      Items all = context.group(Scene.class).get(Scene.MATERIALS);
      return all.find(wanted.name())
          .filter(own -> MeshObject.Material.of(own).equals(wanted))
          .orElseGet(
              () -> {
                Values added = all.add();
                added.set(Scene.MATERIAL_NAME, wanted.name());
                added.set(Scene.MATERIAL_COLOR, wanted.color());
                wanted
                    .textures()
                    .forEach(
                        (name, file) -> {
                          Values texture = added.get(Scene.MATERIAL_TEXTURES).add();
                          texture.set(Scene.TEXTURE_NAME, name);
                          texture.set(Scene.TEXTURE_FILE, file);
                        });
                return added;
              });
    }
  }

  /** Writes the meshes that are not hidden, with their objects' transforms applied. */
  public abstract static class Export extends MeshFileOperator {
    Export(String extension, UpAxis defaultUp, Property<?>... more) {
      super(
          Property.ofString("path", "untitled." + extension).required().outputPath(extension),
          defaultUp,
          Stream.concat(Stream.of(SELECTED), Stream.of(more)).toList());
    }

    /** Returns the content of each file to write, by its path. */
    abstract Map<Path, byte[]> write(
        List<MeshObject> meshObjects, Path file, Values args, DoubleConsumer progress);

    public Result execute(Context context, Values args) {
      Matrix4d matrix = axesOf(args).transpose3x3().scale(args.get(SCALE));
      return start(
          context,
          args,
          "Export",
          file ->
              (snapshot, progress) -> {
                List<SceneObject> objects =
                    (args.get(SELECTED)
                            ? SceneObject.selected(snapshot)
                            : SceneObject.all(snapshot))
                        .stream()
                            .filter(
                                object ->
                                    object.mesh().vertexCount() > 0
                                        && !object.values().get(SceneObject.HIDE))
                            .toList();
                if (objects.isEmpty()
                    || objects.stream().mapToLong(object -> object.mesh().triangleCount()).sum()
                        > MAX_TRIANGLES) {
                  throw new MortiseException(
                      objects.isEmpty()
                          ? "there is no mesh to export."
                          : "there are more triangles than the limit of " + MAX_TRIANGLES + ".");
                }
                List<MeshObject> meshObjects =
                    objects.stream().map(object -> meshObjectOf(object, matrix)).toList();
                Map<Path, byte[]> files = write(meshObjects, file, args, progress::report);
                // This report throws if the job was cancelled. It is the last chance to leave the
                // old files untouched.
                progress.report(1);
                // If the named file is refused, the files beside it must stay as they are too.
                snapshot.writeFile(file, requireNonNull(files.get(file)));
                List<String> warnings =
                    files.entrySet().stream()
                        .filter(side -> !side.getKey().equals(file))
                        .flatMap(
                            side ->
                                SideFiles.write(snapshot, side.getKey(), side.getValue()).stream())
                        .toList();
                return later -> {
                  later.info("Exported " + summary(meshObjects) + " to " + file + ".");
                  warnings.forEach(later::warn);
                };
              });
    }

    private static MeshObject meshObjectOf(SceneObject object, Matrix4dc toFile) {
      return new MeshObject(
          object.name(),
          object.mesh().transformed(new Matrix4d(toFile).mul(object.matrix())),
          IntStream.range(0, object.values().get(SceneObject.SLOTS).size())
              .mapToObj(slot -> object.material(slot).map(MeshObject.Material::of))
              .toList());
    }
  }
}
