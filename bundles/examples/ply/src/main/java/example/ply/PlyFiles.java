package example.ply;

import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.EnumLabel;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.SceneObject;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.osgi.service.component.annotations.Component;

/**
 * An importer and an exporter. The file chooser shows their other arguments, and the work is done
 * in jobs. The labels also exist in German.
 */
@Addon(
    id = "example.ply",
    name = "PLY Files",
    version = "1.0.0",
    category = "Examples",
    location = "File menu, Import and Export",
    description = "Imports and exports meshes as PLY, in text or binary.",
    warning = "Only the shape is kept: no colours, normals or texture coordinates.")
public final class PlyFiles {
  private PlyFiles() {}

  /** How a file stores its numbers. */
  enum Encoding {
    @EnumLabel(value = "Binary", description = "Small and quick to read")
    BINARY,
    @EnumLabel(value = "Text", description = "Readable in any editor")
    ASCII
  }

  /** The arguments that both operators have. */
  public abstract static class Axes {
    enum Up {
      Y,
      Z
    }

    @Declared
    static final Property<Up> UP =
        Property.ofEnum("up_axis", Up.Z).description("The axis that points up in the file");

    @Declared
    static final Property<Double> SCALE =
        Property.ofFloat("scale", 1).range(1e-9, 1e9).description("What lengths are multiplied by");

    static Matrix4d fileToScene(Values args) {
      return args.get(UP) == Up.Z
          ? new Matrix4d()
          : new Matrix4d(new Matrix3d(1, 0, 0, 0, 0, 1, 0, -1, 0));
    }
  }

  @Component
  @OperatorType(
      id = "wm.ply_import",
      label = "Import PLY",
      description = "Add an object for each PLY file",
      menus = "topbar.file.import",
      opens = "ply")
  public static final class Import extends Axes implements SimpleOperator {
    @Declared
    static final Property<String> PATH = Property.ofString("path", "").required().filePaths("ply");

    @Override
    public void run(Context context, Values args) {
      List<Path> files = context.paths(args.get(PATH));
      Matrix4d toScene = fileToScene(args).scale(args.get(SCALE));
      context.startJob(
          context.translate("Import PLY"),
          (snapshot, progress) -> {
            var meshes = new ArrayList<Mesh>();
            for (Path file : files) {
              meshes.add(
                  PlyReader.read(
                          snapshot,
                          file,
                          done -> progress.report((meshes.size() + done) / files.size()))
                      .transformed(toScene));
            }
            return later -> {
              SceneObject.select(
                  later,
                  IntStream.range(0, files.size())
                      .mapToObj(at -> SceneObject.add(later, nameOf(files.get(at)), meshes.get(at)))
                      .toList());
              later.info(
                  MessageFormat.format(later.translate("Files imported: {0}."), files.size()));
            };
          });
    }

    private static String nameOf(Path file) {
      return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.ply$", "");
    }
  }

  @Component
  @OperatorType(
      id = "wm.ply_export",
      label = "Export PLY",
      description = "Write the meshes as one PLY file",
      menus = "topbar.file.export",
      utility = true)
  public static final class Export extends Axes implements SimpleOperator {
    @Declared
    static final Property<String> PATH =
        Property.ofString("path", "untitled.ply").required().outputPath("ply");

    @Declared
    static final Property<Encoding> ENCODING = Property.ofEnum("encoding", Encoding.BINARY);

    @Declared
    static final Property<Boolean> SELECTED_ONLY = Property.ofBoolean("selected_only", false);

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(!objectsOf(context, args).isEmpty(), "There is no mesh to export.");
    }

    @Override
    public void run(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      Matrix4d toFile = fileToScene(args).transpose3x3().scale(args.get(SCALE));
      context.startJob(
          context.translate("Export PLY"),
          (snapshot, progress) -> {
            MeshBuilder all = Mesh.builder();
            objectsOf(snapshot, args)
                .forEach(
                    object -> all.add(object.mesh(), new Matrix4d(toFile).mul(object.matrix())));
            snapshot.writeFile(file, PlyWriter.write(all.build(), args.get(ENCODING), progress));
            return later ->
                later.info(MessageFormat.format(later.translate("Exported to {0}."), file));
          });
    }

    private static List<SceneObject> objectsOf(Context context, Values args) {
      return (args.get(SELECTED_ONLY) ? SceneObject.selected(context) : SceneObject.all(context))
          .stream()
              .filter(
                  object ->
                      object.mesh().vertexCount() > 0 && !object.values().get(SceneObject.HIDE))
              .toList();
    }
  }
}
