package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import mortise.host.support.LauncherTestBase.Outcome;

/** Runs Maven and the JDK's tools as processes. */
public final class Programs {
  private Programs() {}

  /**
   * Runs Maven with a local repository in a folder of the test, because a shared one would keep the
   * SDK of an earlier build. Other artifacts come from this build's local repository where it has
   * them.
   *
   * @param sdk the address of the SDK, as it is written in XML
   */
  public static Outcome maven(Path folder, String sdk, Path project, String... arguments) {
    String known =
        "<id>known</id><url>"
            + Path.of(System.getProperty("mortise.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Path settings =
        Disk.write(
            folder.resolve("settings.xml"),
            """
        <settings><profiles><profile><id>p</id><activation><activeByDefault>true</activeByDefault></activation>
        <repositories><repository><id>sdk</id><url>%s</url></repository><repository>%s</repository></repositories>
        <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories></profile></profiles></settings>
        """
                .formatted(sdk, known, known));
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("mortise.maven"), "bin", "mvn").toString(),
            "-B",
            "-ntp",
            // Kotlin's daemon would outlive the test.
            "-Dkotlin.compiler.daemon=false",
            "-gs",
            settings.toString(),
            "-Dmaven.repo.local=" + folder.resolve("repository"));
    builder.command().addAll(List.of(arguments));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder
        .environment()
        .keySet()
        .removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
    return run(builder.directory(project.toFile()).redirectErrorStream(true));
  }

  /** Runs a program, which is one of the JDK's unless its path is absolute. */
  public static Outcome run(Path folder, Object program, Object... arguments) {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin").resolve(program.toString()).toString());
    Stream.of(arguments).map(Object::toString).forEach(builder.command()::add);
    return run(builder.directory(folder.toFile()));
  }

  /** Fails with all that a program has printed unless it has succeeded. */
  public static Outcome requireSuccess(Outcome outcome) {
    assertThat(outcome.status())
        .as("%s%n%s", String.join("\n", outcome.out()), String.join("\n", outcome.err()))
        .isZero();
    return outcome;
  }

  private static Outcome run(ProcessBuilder builder) {
    return Disk.unchecked(
        () -> {
          Process process = builder.start();
          try {
            Executor ownThread = task -> new Thread(task).start();
            var out =
                CompletableFuture.supplyAsync(
                    () -> process.inputReader(UTF_8).lines().toList(), ownThread);
            var err =
                CompletableFuture.supplyAsync(
                    () -> process.errorReader(UTF_8).lines().toList(), ownThread);
            return new Outcome(process.waitFor(), out.get(), err.get());
          } finally {
            process.destroyForcibly();
          }
        });
  }
}
