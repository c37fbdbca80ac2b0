package mortise.meshio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import org.osgi.service.component.annotations.Component;

/** The operators for each format, and their entries in the File menu. */
public final class Formats {
  private Formats() {}

  /** Imports OBJ. */
  @Component
  @OperatorType(
      id = "wm.obj_import",
      label = "Import OBJ",
      description = "Add the objects and colours of a Wavefront file",
      opens = "obj")
  public static final class ImportObj extends MeshFileOperator.Import implements Operator {
    public ImportObj() {
      super("obj", UpAxis.Y);
    }

    @Override
    List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
      return ObjReader.read(file, progress, warnings);
    }
  }

  /** Imports STL. */
  @Component
  @OperatorType(
      id = "wm.stl_import",
      label = "Import STL",
      description = "Add the triangles of an STL file as one object",
      opens = "stl")
  public static final class ImportStl extends MeshFileOperator.Import implements Operator {
    public ImportStl() {
      super("stl", UpAxis.Z);
    }

    @Override
    List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
      return StlReader.read(file, progress, warnings);
    }
  }

  /** Exports OBJ. */
  @Component
  @OperatorType(
      id = "wm.obj_export",
      label = "Export OBJ",
      description = "Write the meshes as a Wavefront file, with their colours beside it",
      utility = true)
  public static final class ExportObj extends MeshFileOperator.Export implements Operator {
    public ExportObj() {
      super("obj", UpAxis.Y);
    }

    @Override
    Map<Path, byte[]> write(
        List<MeshObject> objects, Path file, Values args, DoubleConsumer progress) {
      return ObjWriter.write(objects, file, progress);
    }
  }

  /** Exports STL. */
  @Component
  @OperatorType(
      id = "wm.stl_export",
      label = "Export STL",
      description = "Write the meshes as one solid of triangles",
      utility = true)
  public static final class ExportStl extends MeshFileOperator.Export implements Operator {
    private static final Property<Boolean> ASCII =
        Property.ofBoolean("ascii", false).label("ASCII");

    public ExportStl() {
      super("stl", UpAxis.Z, ASCII);
    }

    @Override
    Map<Path, byte[]> write(
        List<MeshObject> objects, Path file, Values args, DoubleConsumer progress) {
      return Map.of(
          file,
          args.get(ASCII)
              ? StlWriter.text(objects, progress)
              : StlWriter.binary(objects, progress));
    }
  }

  /** File > Import. */
  @Component
  @Append("topbar.file.import")
  public static final class ImportEntries implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(ImportObj.class).text("Wavefront (.obj)\u2026");
      layout.operator(ImportStl.class).text("STL (.stl)\u2026");
    }
  }

  /** File > Export. */
  @Component
  @Append("topbar.file.export")
  public static final class ExportEntries implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(ExportObj.class).text("Wavefront (.obj)\u2026");
      layout.operator(ExportStl.class).text("STL (.stl)\u2026");
      layout.operator(ExportStl.class).set(ExportStl.ASCII, true).text("STL as Text (.stl)\u2026");
    }
  }
}
