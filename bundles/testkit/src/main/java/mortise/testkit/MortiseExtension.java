package mortise.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.embed.Feature;
import mortise.embed.Mortise;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives each test a real host with no window, on a temporary profile and a virtual clock, with the
 * add-on under test enabled. After the test the add-on is disabled. The test fails if the add-on
 * then leaks, or if its code has thrown an exception that the test did not expect through {@link
 * #refusal} or {@link #expectError}.
 *
 * <pre>{@code
 * @RegisterExtension final MortiseExtension host = MortiseExtension.of(Hello.class);
 * }</pre>
 *
 * <p>The system property {@code mortise.distribution} names the unpacked Mortise. The host loads
 * its own copy of the add-on's classes, so a test can read the values that the add-on stores, but
 * not its static fields. A command that fails throws a {@link MortiseException}.
 */
@ProviderType
public final class MortiseExtension implements BeforeEachCallback, AfterEachCallback {
  private interface AddonSetup {
    Call call(Path scratch) throws IOException;
  }

  private final List<AddonSetup> setups = new ArrayList<>();
  private final List<String> reports = new CopyOnWriteArrayList<>();
  private final List<String> expected = new ArrayList<>();
  private Supplier<Mortise.Builder> application =
      () -> Mortise.builder("Mortise").with(Feature.values());
  private @Nullable Path folder;
  private @Nullable Mortise host;

  private MortiseExtension() {}

  /** Tests the add-on that a class belongs to, in the form that the build has produced. */
  public static MortiseExtension of(Class<?> member) {
    var extension = new MortiseExtension();
    extension.setups.add(scratch -> install(BuildOutput.of(member, scratch)));
    return extension;
  }

  /** Tests the add-on in a JAR, a Java file, a folder or a zip. */
  public static MortiseExtension of(Path source) {
    return new MortiseExtension().with(source);
  }

  /** Tests the bundled add-on with this id. */
  public static MortiseExtension of(String id) {
    return new MortiseExtension().with(id);
  }

  /** Installs another add-on first, such as a library that the others need. */
  public MortiseExtension with(Path source) {
    setups.add(0, scratch -> install(source));
    return this;
  }

  /** Enables a bundled add-on first. */
  public MortiseExtension with(String id) {
    setups.add(0, scratch -> Call.of("addon.enable").set("id", id));
    return this;
  }

  /**
   * Runs the tests in an application of your own, in place of the workbench. The extension sets the
   * builder's profile, clock and listener for reports.
   */
  public MortiseExtension in(Supplier<Mortise.Builder> own) {
    application = own;
    return this;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("mortise-test-");
    expected.clear();
    Files.createDirectory(folder());
    start();
    for (AddonSetup setup : setups) {
      host().call(setup.call(scratch()));
    }
    for (Map<?, ?> addon : addons()) {
      if (List.of("waiting", "failed").contains(addon.get("state"))) {
        throw new AssertionError(addon.get("id") + " is not running. " + addon.get("reason"));
      }
    }
    reports.clear();
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    try {
      if (host != null && context.getExecutionException().isEmpty()) {
        requireCleanUnload();
      }
    } finally {
      if (host != null) {
        host.close();
        host = null;
      }
      try (Stream<Path> files = Files.walk(scratch())) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** The running host, for typed calls and for commands that print JSON. */
  public Mortise host() {
    return requireNonNull(
        host, "The host runs only during a test. Does the field have @RegisterExtension?");
  }

  /** An empty folder for the test's own files. It is deleted afterwards. */
  public Path folder() {
    return scratch().resolve("files");
  }

  /** Runs commands, and returns the lines that they have printed. */
  public List<String> run(String... commands) {
    var printed = new ArrayList<String>();
    for (String command : commands) {
      printed.addAll(host().run(command));
    }
    return printed;
  }

  /** Runs a command that must fail, and returns its message. */
  public String refusal(String command) {
    try {
      host().run(command);
    } catch (MortiseException refused) {
      expected.add(String.valueOf(refused.getMessage()));
      return String.valueOf(refused.getMessage());
    }
    throw new AssertionError("The command did not fail: " + command);
  }

  /**
   * The value at a path: an {@code Integer}, {@code Double}, {@code Boolean}, {@code String}, list
   * or map, or null.
   */
  public @Nullable Object get(String path) {
    return host().get(path);
  }

  /**
   * Sets the property at a path, as editing its field would. The value can be anything that {@link
   * Call#set(String, Object)} accepts.
   */
  public void set(String path, Object value) {
    host().call(Call.of("wm.context_set").set("path", path).set("value", value));
  }

  /**
   * Presses keys, such as {@code ctrl+shift+B}, over the main editor. Modal runs get them first.
   */
  public void press(String keys) {
    host().call(Call.of("wm.press").set("keys", keys));
  }

  /** Presses keys over an editor. */
  public void press(String keys, String editor) {
    host().call(Call.of("wm.press").set("keys", keys).set("editor", editor));
  }

  /** Moves the pointer to a point of the main editor, in pixels. */
  public void move(int x, int y) {
    host().call(Call.of("wm.event").set("type", Event.Type.MOVE).set("x", x).set("y", y));
  }

  /** Sends an event where the pointer is, such as the press or release of {@code LeftMouse}. */
  public void send(Event.Type type, String keys) {
    host().call(Call.of("wm.event").set("type", type).set("keys", keys));
  }

  /**
   * Advances the virtual clock without waiting, and runs the timers that fall due, in order. No
   * timer runs unless a test calls this.
   */
  public void advance(Duration span) {
    host().call(Call.of("wm.advance").set("seconds", span.toNanos() / 1e9));
  }

  /**
   * Draws a menu, a panel or a header. If a draw function throws, the test fails.
   *
   * @param target the id of what to draw, optionally followed by more arguments of {@code ui.dump},
   *     as in {@code "my.panel editor=properties"}
   */
  public LayoutNode layout(String target) {
    var top =
        new LayoutNode(
            host(),
            target.replaceAll(" width=\\d+", ""),
            (Map<?, ?>) requireNonNull(host().query("ui.dump id=" + target)),
            new AtomicInteger(-1));
    for (LayoutNode node : top.descendants()) {
      if (node.kind().equals("error")) {
        throw new AssertionError(node.text());
      }
    }
    return top;
  }

  /** The lines that the status bar has shown during the test. */
  public List<String> reports() {
    return List.copyOf(reports);
  }

  /** Stops the host and starts it again on the same profile, with a new document. */
  public void restart() {
    host().close();
    start();
  }

  /**
   * Lets the add-on's code throw an error whose message has this text, without failing the test.
   */
  public void expectError(String text) {
    expected.add(text);
  }

  private void start() {
    host =
        application
            .get()
            .profile(scratch().resolve("profile"))
            .virtualClock()
            .reports(reports::add)
            .start();
  }

  private Path scratch() {
    return requireNonNull(folder, "There is a folder only during a test.");
  }

  private List<? extends Map<?, ?>> addons() {
    return ((List<?>) requireNonNull(host().query("addon.list json=true")))
        .stream().<Map<?, ?>>map(addon -> (Map<?, ?>) addon).toList();
  }

  private void requireCleanUnload() {
    var faults = new ArrayList<String>();
    for (Map<?, ?> addon : addons()) {
      String id = String.valueOf(addon.get("id"));
      if (!id.startsWith("mortise.") && !"disabled".equals(addon.get("state"))) {
        host().call(Call.of("addon.disable").set("id", id));
        if (requireNonNull(
                    (Map<?, ?>) host().query("addon.info json=true id=" + LayoutNode.literal(id)))
                .get("errors")
            instanceof List<?> errors) {
          errors.stream()
              .map(Object::toString)
              .filter(error -> !isExpected(error))
              .forEach(error -> faults.add(id + ": " + error));
        }
      }
    }
    faults.addAll(host().run("addon.leaks"));
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("\n", faults));
    }
  }

  /**
   * An error is recorded as "contribution: cause". It is expected if it contains an expected text,
   * or if the message of an expected refusal contains its cause.
   */
  private boolean isExpected(String error) {
    return expected.stream()
        .anyMatch(
            text ->
                error.contains(text) || text.contains(error.substring(error.indexOf(": ") + 1)));
  }

  private static Call install(Path source) {
    return Call.of("addon.install").set("path", source.toString());
  }
}
