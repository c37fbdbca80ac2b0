package mortise.benchmark.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Mortise process that takes commands on standard input. A command that fails ends the process,
 * which fails the row.
 */
public final class LiveHost implements AutoCloseable {
  private final Path errors;
  private final Process process;
  private final BufferedReader output;

  public LiveHost(Program program) throws IOException {
    this.errors = Files.createTempFile(program.folder(), "errors", ".txt");
    this.process = program.builder(errors).start();
    this.output = process.inputReader(UTF_8);
  }

  /** Builds many lines to send at once. Build them beforehand, so that building is not timed. */
  public static String script(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  /** Sends commands, of which only the last prints, and returns its line. */
  public String ask(String... commands) throws IOException {
    send(String.join("\n", commands));
    return next();
  }

  public String get(String path) throws IOException {
    return ask("wm.print path=" + path);
  }

  /** Runs commands that print nothing, and returns the seconds until the host has answered. */
  public double time(String... commands) throws IOException {
    byte[] lines = (String.join("\n", commands) + "\nwm.print path=scene.fps\n").getBytes(UTF_8);
    return Samples.seconds(
        () -> {
          write(lines);
          next();
        });
  }

  public void run(String... commands) throws IOException {
    time(commands);
  }

  public void send(String lines) throws IOException {
    write((lines + "\n").getBytes(UTF_8));
  }

  public String next() throws IOException {
    String line = output.readLine();
    if (line == null) {
      throw new IOException("The host ended: " + Files.readString(errors));
    }
    return line;
  }

  /** Returns the processor time that the host's JVM has used. */
  public Duration cpu() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .map(ProcessHandle::info)
        .filter(info -> info.command().filter(file -> file.endsWith("java")).isPresent())
        .flatMap(info -> info.totalCpuDuration().stream())
        .reduce(Duration::plus)
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    try {
      process.getOutputStream().close();
    } finally {
      Program.awaitEnd(process);
    }
  }

  private void write(byte[] lines) throws IOException {
    try {
      process.getOutputStream().write(lines);
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new IOException("The host ended: " + Files.readString(errors), e);
    }
  }
}
