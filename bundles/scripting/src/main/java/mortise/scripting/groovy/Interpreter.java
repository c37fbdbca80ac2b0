package mortise.scripting.groovy;

import groovy.lang.GroovyShell;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.SourceErrors;
import mortise.data.property.TypedStore;
import mortise.wm.loop.MainLoop;
import mortise.wm.state.PathResolver;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.Jobs;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.runtime.MethodClosure;
import org.codehaus.groovy.syntax.SyntaxException;

/** Compiles and runs scripts that share their variables. */
public final class Interpreter {
  private static final String FILE = "MortiseScript.groovy";
  private static final Pattern DECLARATION = Pattern.compile("^\\s*(?:def|var)\\s+(?=\\w+\\s*=)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^\\h*(import\\h+[\\w.*\\h]+);?$");

  /**
   * Lets a script load the classes of Groovy and the JDK, and of the host only {@link BaseScript}.
   */
  private static final ClassLoader PARENT =
      new ClassLoader(GroovyShell.class.getClassLoader()) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          return name.equals(BaseScript.class.getName())
              ? BaseScript.class
              : super.loadClass(name, resolve);
        }
      };

  private final Variables variables = new Variables();
  private final Set<String> imports = new LinkedHashSet<>();
  private final PathResolver paths;
  private final TypedStore typedStore;
  private final Jobs jobs;
  private final CancellableWait cancellableWait;
  private final boolean console;
  private volatile boolean compiling;

  /**
   * Creates an interpreter with no variables.
   *
   * @param console whether results are printed, and whether declarations, methods and imports are
   *     kept for later scripts
   */
  public Interpreter(
      PathResolver paths,
      TypedStore typedStore,
      Jobs jobs,
      CancellableWait cancellableWait,
      boolean console) {
    this.paths = paths;
    this.typedStore = typedStore;
    this.jobs = jobs;
    this.cancellableWait = cancellableWait;
    this.console = console;
  }

  /**
   * Runs a script on a thread of its own, while the main loop serves the script's requests inside
   * the open transaction.
   *
   * @throws MortiseException if the script fails or is stopped; the message names the line
   */
  public void run(Context context, String name, String code, double seconds) {
    var access = new HostAccess(paths, typedStore, jobs, context);
    var bridge = new MainLoopBridge(access);
    var outcome = new CompletableFuture<Boolean>();
    variables.setRoots(access.roots());
    compiling = true;
    Thread thread =
        new CancellableWait.Worker(
            "mortise-script",
            () -> {
              bridge.attachToThread();
              try {
                evaluate(code);
                outcome.complete(true);
              } catch (Throwable thrown) {
                outcome.completeExceptionally(failure(name, thrown));
              }
              bridge.wake();
            });
    thread.setContextClassLoader(PARENT);
    thread.start();
    try {
      Optional<String> stop =
          cancellableWait.run(name, () -> serveUntilDone(bridge, outcome, seconds));
      if (stop.isPresent()) {
        throw errorAt(name, lineIn(thread.getStackTrace()), stop.get());
      }
      MainLoop.join(outcome);
    } finally {
      bridge.close();
      thread.interrupt();
    }
  }

  /**
   * Serves the script's requests until it ends, and returns the reason if it had to be stopped. The
   * time limit counts from the end of compilation.
   */
  private Optional<String> serveUntilDone(
      MainLoopBridge bridge, CompletableFuture<?> outcome, double seconds) {
    long start = System.nanoTime();
    try {
      while (!outcome.isDone()) {
        start = compiling ? System.nanoTime() : start;
        if (cancellableWait.isCancelled()) {
          return Optional.of("The script was stopped.");
        }
        if (seconds > 0 && System.nanoTime() - start > seconds * 1e9) {
          return Optional.of("The script was stopped at its time limit.");
        }
        bridge.serveNext();
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("The host is stopping.");
    }
  }

  private void evaluate(String code) {
    var settings = new CompilerConfiguration();
    settings.setScriptBaseClass(BaseScript.class.getName());
    settings.addCompilationCustomizers(new ASTTransformationCustomizer(ThreadInterrupt.class));
    // The Grab annotation would download libraries into a folder outside the profile.
    settings.setDisabledGlobalASTTransformations(
        Set.of("groovy.grape.GrabAnnotationTransformation"));
    String source =
        console ? String.join("", imports) + DECLARATION.matcher(code).replaceFirst("") : code;
    Script script = new GroovyShell(PARENT, variables, settings).parse(source, FILE);
    compiling = false;
    try {
      Object result = script.run();
      if (console) {
        IMPORT.matcher(code).results().forEach(found -> imports.add(found.group(1) + ";"));
        Stream.of(script.getClass().getDeclaredMethods())
            .filter(
                method ->
                    !method.isSynthetic() && !List.of("run", "main").contains(method.getName()))
            .forEach(
                method ->
                    variables.setVariable(
                        method.getName(), new MethodClosure(script, method.getName())));
        if (result != null && !code.strip().startsWith("ops.")) {
          script.println(result);
        }
      }
    } finally {
      variables.flushOutput();
    }
  }

  private MortiseException failure(String name, Throwable thrown) {
    if (thrown instanceof MultipleCompilationErrorsException errors
        && errors.getErrorCollector().getErrorCount() > 0) {
      SyntaxException first = errors.getErrorCollector().getSyntaxError(0);
      if (first != null) {
        return errorAt(name, first.getLine(), Messages.oneLine(first.getOriginalMessage()));
      }
    }
    return errorAt(name, lineIn(thrown.getStackTrace()), Messages.oneLine(describe(thrown)));
  }

  private String describe(Throwable thrown) {
    if (thrown instanceof MissingPropertyException missing && missing.getProperty() == null) {
      return missing.getMessageWithoutLocationText();
    }
    if (thrown instanceof MissingPropertyException missing
        && Script.class.isAssignableFrom(
            Objects.requireNonNullElse(missing.getType(), Object.class))) {
      return "There is no variable or path "
          + Messages.quote(missing.getProperty())
          + "."
          + Messages.suggest(missing.getProperty(), variables.roots());
    }
    if (thrown instanceof MissingMethodException missing
        && (Script.class.isAssignableFrom(missing.getType())
            || missing.getType() == ScriptItem.class)) {
      return "There is no method "
          + Messages.quote(missing.getMethod())
          + " for these arguments. Operators are called as ops.object.add(name: \"A\").";
    }
    if (thrown instanceof MortiseException known) {
      return known.getMessage();
    }
    if (thrown instanceof OutOfMemoryError memory) {
      return "The script failed: " + Messages.outOfMemory(memory) + ".";
    }
    // The message of a failed assertion continues with a diagram, which cannot fit one line.
    String message = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
    return thrown instanceof AssertionError
        ? "This does not hold: " + message
        : thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + message);
  }

  private MortiseException errorAt(String name, int line, String cause) {
    String place =
        line < 1
            ? name + ": "
            : name.contains(".") ? name + ":" + line + ": " : name + ", line " + line + ": ";
    return new MortiseException(
        (console && line <= 1 ? "" : place) + cause,
        new SourceErrors(
            line < 1 ? List.of() : List.of(new SourceErrors.Entry(name, line, cause))));
  }

  private static int lineIn(StackTraceElement[] frames) {
    return Stream.of(frames)
        .filter(frame -> FILE.equals(frame.getFileName()) && frame.getLineNumber() > 0)
        .mapToInt(StackTraceElement::getLineNumber)
        .findFirst()
        .orElse(0);
  }
}
