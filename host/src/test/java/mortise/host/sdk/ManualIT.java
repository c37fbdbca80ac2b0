package mortise.host.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.JUnitRun;
import mortise.host.support.TestHost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Installs the manual's add-ons and runs its scripts, page by page. */
class ManualIT extends HostTestBase {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|mortise)\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^([^#\n].*)\n((?:# (?:prints|fails:) .*\n)*)");
  private static final String PRINTS = "# prints ";
  private static final String FAILS = "# fails: ";

  @Override
  protected boolean hasDefaults() {
    return true;
  }

  static Stream<Path> pages() {
    Path docs = Checkout.ROOT.resolve("docs");
    return Disk.filesIn(docs).stream()
        .filter(name -> name.endsWith(".md"))
        .map(docs::resolve)
        .filter(page -> BLOCK.matcher(Disk.read(page)).find());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatThePageSays(Path page) throws Exception {
    for (MatchResult block : BLOCK.matcher(Disk.read(page)).results().toList()) {
      if (block.group(2).contains("@Test")) {
        runTest(block.group(2));
      } else if (block.group(2).contains(" main(")) {
        runProgram(block.group(2));
      } else if (block.group(1).equals("java")) {
        host.install(write("Example.java", block.group(2)));
      } else {
        COMMAND
            .matcher(block.group(2))
            .results()
            .forEach(command -> check(command.group(1), command.group(2)));
      }
    }
  }

  /** Compiles a class against the SDK, and returns its name. */
  private String compile(String source) {
    String name = source.replaceAll("(?s).*?package ([\\w.]+);.*?\\bclass (\\w+).*", "$1.$2");
    Path file = write(name.replace('.', '/') + ".java", source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    folder.toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    file.toString()))
        .isZero();
    return name;
  }

  /** Runs a test from the manual against the latest add-on of its page. */
  private void runTest(String source) throws Exception {
    String name =
        compile(
            source.replaceAll(
                "Path.of\\(\"\\w+\\.java\"\\)",
                Matcher.quoteReplacement(
                    "Path.of(" + TestHost.quote(folder.resolve("Example.java")) + ")")));
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      TestExecutionSummary summary = JUnitRun.of(loader.loadClass(name));
      assertThat(summary.getFailures()).map(TestExecutionSummary.Failure::getException).isEmpty();
      assertThat(summary.getTestsSucceededCount()).isPositive();
    }
  }

  /**
   * Runs a program from the manual on the distribution's libraries, and compares its output with
   * its "// prints" comments.
   */
  private void runProgram(String source) throws Exception {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            String.join(
                File.pathSeparator,
                folder.toString(),
                Checkout.DISTRIBUTION + "/lib/*",
                Checkout.DISTRIBUTION + "/examples/notes/notes.jar"),
            compile(source));
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    Process program = builder.redirectErrorStream(true).start();
    assertThat(program.inputReader(UTF_8).lines().toList())
        .isEqualTo(
            Pattern.compile("// prints (.*)")
                .matcher(source)
                .results()
                .map(line -> line.group(1))
                .toList());
    assertThat(program.waitFor()).isZero();
  }

  private void check(String written, String outcome) {
    // The files that a script writes must not land in the checkout.
    String command = written.replace("(path: '", "(path: '" + folder + "/");
    if (outcome.startsWith(FAILS)) {
      assertThat(host.refusal(command)).contains(outcome.substring(FAILS.length()).strip());
    } else {
      assertThat(host.run(command))
          .as(command)
          .isEqualTo(outcome.lines().map(line -> line.substring(PRINTS.length())).toList());
    }
  }
}
