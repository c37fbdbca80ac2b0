package mortise.benchmark.support;

import static java.util.stream.Collectors.toMap;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The add-ons that Mortise is measured with, built by javac and bnd as an author's would be. */
public final class Addons {
  /** The number of generated add-ons in the rows that measure a host with many. */
  public static final int MANY = 200;

  /** The number of operators in each generated add-on. */
  public static final int OPERATORS = 10;

  private Addons() {}

  /**
   * Returns the source of an add-on whose operators, {@code ID.op0} and so on, print the number
   * {@code edit}. That number shows which version is running.
   */
  public static String source(String id, int edit) {
    return """
        package %1$s;

        import java.util.List;
        import mortise.api.addon.*;
        import mortise.api.context.*;
        import mortise.api.operator.*;
        import mortise.api.property.*;
        import org.osgi.service.component.annotations.Component;

        @Addon(id = "%1$s", version = "1.0.%2$d")
        public final class Main {
          static final int EDIT = %2$d;
          static final Property<Integer> TIMES = Property.ofInt("times", 1);
        %3$s}
        """
        .formatted(id, edit, LiveHost.script(OPERATORS, at -> operator(id, at)));
  }

  public static Path probe(Workspace workspace) throws IOException {
    return workspace
        .fixture(
            "probe",
            folder -> bundle(folder, "probe", 0, "mortise.benchmark.probe", Javac.classPath()))
        .resolve("probe.jar");
  }

  /** Returns a folder of {@link #MANY} add-on JARs, with the ids {@code crowd0} and so on. */
  public static Path many(Workspace workspace) throws IOException {
    return workspace.fixture(
        "crowd",
        folder -> {
          Map<String, String> sources =
              IntStream.range(0, MANY)
                  .mapToObj(at -> "crowd" + at)
                  .collect(toMap(id -> id, id -> source(id, 0)));
          List<File> classPath = withApi(Javac.compile(workspace, sources));
          for (String id : sources.keySet()) {
            bundle(folder, id, 0, id, classPath);
          }
        });
  }

  /** One version of the JAR of the add-on {@code edited}. */
  public static Path edited(Workspace workspace, int edit) throws IOException {
    return workspace
        .fixture(
            "edited" + edit,
            folder -> {
              Path classes = Javac.compile(workspace, Map.of("edited", source("edited", edit)));
              bundle(folder, "edited", edit, "edited", withApi(classes));
            })
        .resolve("edited.jar");
  }

  private static String operator(String id, int number) {
    return """
          @Component
          @OperatorType(id = "%1$s.op%2$d", label = "Operator %2$d")
          public static final class Op%2$d implements Operator {
            public List<Property<?>> properties() {
              return List.of(TIMES);
            }

            public Result execute(Context context, Values args) {
              context.print(String.valueOf(EDIT * args.get(TIMES)));
              return Result.FINISHED;
            }
          }
        """
        .formatted(id, number);
  }

  private static List<File> withApi(Path classes) {
    return Stream.concat(
            Stream.of(classes.toFile()),
            Javac.classPath().stream().filter(file -> file.getName().startsWith("mortise.api")))
        .toList();
  }

  private static void bundle(
      Path folder, String id, int edit, String contents, List<File> classPath) throws IOException {
    try (var bnd = new Builder()) {
      bnd.setBundleSymbolicName(id);
      bnd.setBundleVersion("1.0." + edit);
      bnd.setPrivatePackage(contents);
      bnd.setProperty(Builder.NOIMPORTJAVA, "true");
      bnd.setClasspath(classPath.toArray(File[]::new));
      Jar jar = bnd.build();
      Samples.check(bnd.getErrors(), List.of());
      jar.write(folder.resolve(id + ".jar").toFile());
    } catch (Exception e) {
      throw new IOException("bnd could not build " + id + ": " + e, e);
    }
  }
}
