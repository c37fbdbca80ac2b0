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
import mortise.wm.WindowManager;
import mortise.wm.loop.MainLoop;
import mortise.wm.time.CancellableWait;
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

  /** Groovy's own classes and the JDK's, and of the host's only what a script extends. */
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
  private final boolean console;
  private volatile boolean compiling;

  /**
   * An interpreter with no variables yet.
   *
   * @param console whether results are printed, and declarations, methods and imports last
   */
  public Interpreter(boolean console) {
    this.console = console;
  }

  /**
   * Runs a script on a thread of its own, while the main loop does its errands inside the open
   * transaction.
   *
   * @throws MortiseException with the line, if it fails or is stopped
   */
  public void run(WindowManager host, Context context, String name, String code, double seconds) {
    var access = new Access(host, context);
    var errands = new Errands(access);
    var outcome = new CompletableFuture<Boolean>();
    variables.begin(access.roots());
    compiling = true;
    Thread thread =
        new CancellableWait.Worker(
            "mortise-script",
            () -> {
              errands.adopt();
              try {
                evaluate(code);
                outcome.complete(true);
              } catch (Throwable thrown) {
                outcome.completeExceptionally(failure(name, thrown));
              }
              errands.wake();
            });
    thread.setContextClassLoader(PARENT);
    thread.start();
    try {
      Optional<String> stop =
          host.cancellableWait().run(name, () -> serve(host, errands, outcome, seconds));
      if (stop.isPresent()) {
        throw placed(name, lineIn(thread.getStackTrace()), stop.get());
      }
      MainLoop.join(outcome);
    } finally {
      errands.end();
      thread.interrupt();
    }
  }

  /**
   * Returns why it was stopped, if it was. The time counts from when the script has been compiled.
   */
  private Optional<String> serve(
      WindowManager host, Errands errands, CompletableFuture<?> outcome, double seconds) {
    long start = System.nanoTime();
    try {
      while (!outcome.isDone()) {
        start = compiling ? System.nanoTime() : start;
        if (host.cancellableWait().isCancelled()) {
          return Optional.of("The script was stopped.");
        }
        if (seconds > 0 && System.nanoTime() - start > seconds * 1e9) {
          return Optional.of("The script was stopped at its time limit.");
        }
        errands.serve();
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
    // It would download libraries, into a folder outside the profile.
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
      variables.finish();
    }
  }

  private MortiseException failure(String name, Throwable thrown) {
    if (thrown instanceof MultipleCompilationErrorsException errors
        && errors.getErrorCollector().getErrorCount() > 0) {
      SyntaxException first = errors.getErrorCollector().getSyntaxError(0);
      if (first != null) {
        return placed(name, first.getLine(), Messages.oneLine(first.getOriginalMessage()));
      }
    }
    return placed(name, lineIn(thrown.getStackTrace()), Messages.oneLine(describe(thrown)));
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
        && (Script.class.isAssignableFrom(missing.getType()) || missing.getType() == Item.class)) {
      return "There is no method "
          + Messages.quote(missing.getMethod())
          + " for these arguments. Operators are called as ops.object.add(name: \"A\").";
    }
    if (thrown instanceof MortiseException known) {
      return known.getMessage();
    }
    // A failed assertion goes on with a diagram, which one line would garble.
    String message = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
    return thrown instanceof AssertionError
        ? "This does not hold: " + message
        : thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + message);
  }

  private MortiseException placed(String name, int line, String cause) {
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
