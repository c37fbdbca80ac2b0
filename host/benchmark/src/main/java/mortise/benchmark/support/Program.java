package mortise.benchmark.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command line with its environment, and the folder that takes its output. */
public record Program(List<String> words, Map<String, String> environment, Path folder) {
  private static final int TIMEOUT_SECONDS = 180;

  /** What a program printed, and how long it took from start to exit. */
  public record Outcome(String output, double seconds) {
    /** The number on a line {@code RESULT name number}. */
    public double result(String name) {
      String start = "RESULT " + name + " ";
      return output
          .lines()
          .filter(line -> line.startsWith(start))
          .mapToDouble(line -> Double.parseDouble(line.substring(start.length())))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("No result " + name + " in: " + output));
    }
  }

  public static boolean isInstalled(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(place -> Files.isExecutable(Path.of(place, name)));
  }

  public Program with(String variable, Object value) {
    var more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Program(words, more, folder);
  }

  public Program and(Object... arguments) {
    return new Program(
        Stream.concat(words.stream(), Stream.of(arguments).map(String::valueOf)).toList(),
        environment,
        folder);
  }

  /** Returns this program as the arguments of another, such as {@code time}, which starts it. */
  public Program under(Program outer) {
    return new Program(outer.and(words.toArray()).words, environment, folder);
  }

  /** Returns this program on a virtual screen of its own. */
  public Program onScreen() throws IOException {
    if (!isInstalled("xvfb-run")) {
      throw new IOException("This needs xvfb-run.");
    }
    return under(
        new Program(List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"), Map.of(), folder));
  }

  /** Runs the program to its end, and throws unless it exits with 0. */
  public Outcome run() throws IOException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    Path errors = Files.createTempFile(folder, "errors", ".txt");
    ProcessBuilder builder = builder(errors).redirectOutput(output.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    awaitEnd(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          words + " failed: " + Files.readString(output) + Files.readString(errors));
    }
    return new Outcome(Files.readString(output), seconds);
  }

  ProcessBuilder builder(Path errors) {
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder.redirectError(errors.toFile());
  }

  static void awaitEnd(Process process) throws IOException {
    try {
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        stop(process);
        throw new IOException("A process did not end within " + TIMEOUT_SECONDS + " s.");
      }
    } catch (InterruptedException e) {
      stop(process);
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
  }
}
