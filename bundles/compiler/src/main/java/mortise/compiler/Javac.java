package mortise.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import mortise.api.context.MortiseException;
import mortise.base.SourceErrors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the JDK's compiler in memory. It keeps its file manager, which makes later runs quick. */
final class Javac implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Javac.class);

  // The oldest Java that Mortise runs on, so that a profile works with any of them.
  private static final int RELEASE = 17;
  private static final List<String> OPTIONS =
      Stream.concat(
              // No annotation processor that a library contains may run.
              Stream.of("-g", "-parameters", "-implicit:none", "-proc:none"),
              // With --release, javac reopens the JDK's classes for each run, so the option is used
              // only when it is needed.
              Runtime.version().feature() == RELEASE
                  ? Stream.empty()
                  : Stream.of("--release", String.valueOf(RELEASE)))
          .toList();

  /**
   * The errors that a new exception, method, type or enum constant of the API can cause in source
   * that once compiled.
   */
  private static final Pattern AFTER_API_CHANGE =
      Pattern.compile(
          "compiler\\.err\\.(unreported\\.exception|prob\\.found\\.req|cant\\.apply|ref\\.ambiguous|override|name\\.clash|types\\.incompatible|not\\.exhaustive|bad\\.functional)");

  private @Nullable JavaFileManager files;
  private List<Path> classPath = List.of();

  /** Gives the class path for a second attempt. */
  interface Fallback {
    List<Path> jars() throws IOException;
  }

  /**
   * Compiles sources that are given by file name, and returns the class files by their path in a
   * JAR.
   *
   * @param fallback is used if the errors may come from a change of the API. If the sources do not
   *     compile there either, the first errors are reported.
   */
  Map<String, byte[]> compile(
      Map<String, String> sources, List<Path> jars, @Nullable Fallback fallback)
      throws IOException {
    var output = new Output(filesFor(jars));
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var compilerOutput = new StringWriter();
    JavaCompiler.CompilationTask task =
        compiler().getTask(compilerOutput, output, diagnostics, OPTIONS, null, unitsOf(sources));
    var inDeclarations = new ArrayList<Diagnostic<? extends JavaFileObject>>();
    LintListener.addTo(task, () -> inDeclarations.addAll(errorsIn(diagnostics)));
    if (!task.call()) {
      // An error in a declaration, such as a missing import, causes many more in the methods.
      List<Diagnostic<? extends JavaFileObject>> found =
          inDeclarations.isEmpty() ? errorsIn(diagnostics) : inDeclarations;
      if (fallback != null
          && found.stream()
              .anyMatch(
                  error -> AFTER_API_CHANGE.matcher(String.valueOf(error.getCode())).lookingAt())) {
        // A second compiler leaves this one's files open for the next run.
        try (var second = new Javac()) {
          return second.compile(sources, fallback.jars(), null);
        } catch (MortiseException e) {
          LOG.debug("The sources do not compile against the first API either", e);
        }
      }
      List<String> errors = found.stream().map(Javac::describe).toList();
      if (fallback != null) {
        LOG.warn("javac failed:\n{}\n{}", String.join("\n", errors), compilerOutput);
      }
      throw new MortiseException(
          errors.isEmpty()
              ? "the compiler failed. The log has its output."
              : errors.get(0)
                  + (errors.size() > 1 ? " (the first of " + errors.size() + " errors)." : "."),
          new SourceErrors(
              found.stream()
                  .filter(error -> error.getSource() != null && error.getLineNumber() > 0)
                  .map(
                      error ->
                          new SourceErrors.Entry(
                              error.getSource().getName(),
                              (int) error.getLineNumber(),
                              describe(error)))
                  .toList()));
    }
    var classes = new TreeMap<String, byte[]>();
    output.classes.forEach((path, bytes) -> classes.put(path, bytes.toByteArray()));
    return classes;
  }

  /**
   * The coordinates in the sources' {@code @Addon(libraries)}. Errors are left for {@link #compile}
   * to report.
   */
  List<String> librariesOf(Map<String, String> sources, List<Path> jars) throws IOException {
    var declared = new DeclaredLibraries();
    JavaCompiler.CompilationTask task =
        compiler()
            .getTask(
                new StringWriter(),
                new Output(filesFor(jars)),
                diagnostic -> {},
                List.of("-proc:only"),
                null,
                unitsOf(sources));
    task.setProcessors(List.of(declared));
    var unused = task.call();
    return declared.coordinates();
  }

  private static List<Diagnostic<? extends JavaFileObject>> errorsIn(
      DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  private static JavaCompiler compiler() {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new MortiseException(
          "this Java has no compiler. Run Mortise on a JDK, or install the add-on as a JAR.");
    }
    return compiler;
  }

  private JavaFileManager filesFor(List<Path> jars) throws IOException {
    if (files == null || !jars.equals(classPath)) {
      close();
      StandardJavaFileManager standard =
          compiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, jars);
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files = new CachingFileManager(standard);
      classPath = jars;
    }
    return files;
  }

  private static List<Source> unitsOf(Map<String, String> sources) {
    return sources.entrySet().stream()
        .map(source -> new Source(source.getKey(), source.getValue()))
        .toList();
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
      files = null;
    }
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(line -> line.strip().replaceAll("\\s+", " "))
            .collect(joining("; "));
    if ("compiler.err.doesnt.exist".equals(error.getCode()) && !message.contains("mortise.")) {
      message += ", and no enabled add-on provides it";
    }
    return error.getSource() == null
        ? message
        : error.getSource().getName() + ":" + error.getLineNumber() + ": " + message;
  }

  private static URI uriOf(String path) {
    try {
      return new URI("memory", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    Source(String name, String text) {
      super(uriOf(name), Kind.SOURCE);
      this.name = name;
      this.text = text;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** A public class may lie in a file of any name, as after a download to "Counter (1).java". */
    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, wanted);
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    Output(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        JavaFileManager.Location location, String className, Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(uriOf(path), kind) {
        @Override
        public OutputStream openOutputStream() {
          var bytes = new ByteArrayOutputStream();
          classes.put(path, bytes);
          return bytes;
        }
      };
    }
  }
}
