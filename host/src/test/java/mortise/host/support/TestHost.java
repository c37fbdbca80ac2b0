package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.Session;
import mortise.host.TestLogging;
import mortise.launch.Host;
import org.awaitility.Awaitility;

/** The distribution's own bundles in a real Felix, driven by commands as a script would. */
public final class TestHost implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final TestLogging LOGGING = new TestLogging(Checkout.SCRATCH);

  static {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(20));
    Awaitility.setDefaultPollInterval(Duration.ofMillis(10));
  }

  private final List<String> printed = new CopyOnWriteArrayList<>();
  private final List<String> reports = new CopyOnWriteArrayList<>();
  private final Host host;

  /** A host with one area and no bundled add-ons, so that a test sees only what it brings. */
  public TestHost(Path profile, Set<Host.Option> options) {
    this(profile, options, false);
  }

  public TestHost(Path profile, Set<Host.Option> options, boolean defaults) {
    host =
        Host.launch(
            Checkout.DISTRIBUTION,
            profile,
            Stream.concat(
                    options.stream(),
                    Stream.of(Host.Option.NO_DEFAULTS).filter(option -> !defaults))
                .collect(toSet()));
    host.session()
        .start(
            new Console() {
              @Override
              public void print(String line) {
                printed.add(line);
              }

              @Override
              public void report(String line) {
                reports.add(line);
              }
            });
  }

  /** Runs commands and returns the lines that they print. */
  public List<String> run(String... lines) {
    printed.clear();
    List.of(lines).forEach(host.session()::run);
    return List.copyOf(printed);
  }

  /** Returns what the latest commands printed, even if one of them failed. */
  public List<String> printed() {
    return List.copyOf(printed);
  }

  /** Runs a command that must fail, and returns its message. */
  public String refusal(String line) {
    Throwable thrown = catchThrowable(() -> run(line));
    assertThat(thrown).as(line).isInstanceOf(CommandFailure.class);
    return thrown.getMessage();
  }

  /** The value at a path, as a number, string, boolean, list or map. */
  public Object get(String path) {
    return JSON.convertValue(json("wm.print path=" + path), Object.class);
  }

  /** The numbers of a vector at a path. */
  public double[] vector(String path) {
    return JSON.convertValue(json("wm.print path=" + path), double[].class);
  }

  /** The line of JSON that a path prints. */
  public String print(String path) {
    return run("wm.print path=" + path).get(0);
  }

  /** The values of one member of each item of a collection. */
  public List<String> each(String path, String member) {
    return json("wm.print path=" + path).findValuesAsText(member);
  }

  public void set(String path, Object value) {
    run("wm.context_set path=" + path + " value=" + quote(value));
  }

  public void install(Path source) {
    run("addon.install path=" + quote(source));
  }

  public void link(Path source) {
    run("addon.install link=true path=" + quote(source));
  }

  public Object fact(String addon, String name) {
    return get("addons[\"" + addon + "\"]." + name);
  }

  public JsonNode dump(String id) {
    return json("ui.dump id=" + id);
  }

  /** The texts of a menu's or panel's entries. */
  public List<String> texts(String id) {
    return dump(id)
        .get("children")
        .valueStream()
        .map(child -> child.get("text").asText())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  public JsonNode json(String line) {
    List<String> lines = run(line);
    assertThat(lines).hasSize(1);
    return parse(lines.get(0));
  }

  /** What the host has told its user so far. */
  public List<String> reports() {
    return List.copyOf(reports);
  }

  public void forgetReports() {
    reports.clear();
  }

  /**
   * Waits for a report that contains the text and returns it. That report and all earlier ones are
   * forgotten.
   */
  public String awaitReport(String text) {
    await().untilAsserted(() -> assertThat(reports).anyMatch(line -> line.contains(text)));
    String line;
    do {
      line = reports.remove(0);
    } while (!line.contains(text));
    return line;
  }

  /** Stops the host as a signal to its process would. */
  public void interrupt() {
    host.interrupt();
  }

  public Session session() {
    return host.session();
  }

  @Override
  public void close() {
    host.close();
  }

  /**
   * Returns all that the hosts of this process have logged. The log may have been rotated into
   * several files.
   */
  public static String log() {
    LOGGING.flush();
    Path logs = Checkout.SCRATCH.resolve("logs");
    // Read the oldest file first. Older files have higher numbers, and the present file has none.
    return Disk.filesIn(logs).stream()
        .sorted(Comparator.comparing((String name) -> name.replaceAll("\\D", "")).reversed())
        .map(name -> new String(Disk.bytes(logs.resolve(name)), UTF_8))
        .collect(joining());
  }

  /**
   * Returns the log from the first occurrence of a mark, which must be unique to the calling test.
   */
  public static String logSince(String mark) {
    String log = log();
    return log.substring(log.indexOf(mark));
  }

  public static JsonNode parse(String text) {
    return Disk.unchecked(() -> JSON.readTree(text));
  }

  public static String quote(Object value) {
    return JSON.valueToTree(value instanceof Path ? value.toString() : value).toString();
  }
}
