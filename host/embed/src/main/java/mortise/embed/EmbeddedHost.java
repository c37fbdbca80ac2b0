package mortise.embed;

import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.ApplicationWindows;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.ExtensionList;
import mortise.base.Session;
import mortise.launch.Host;
import org.jspecify.annotations.Nullable;

/**
 * A host that a program has started. Calls from other threads than the main loop run one at a time,
 * so that each caller gets only the lines that its own command printed.
 */
final class EmbeddedHost implements Mortise {
  private static final int CLOSE_SECONDS = 5;

  private final Host host;
  private final Session session;
  private final List<ExtensionList> lists;
  private final AtomicBoolean closed = new AtomicBoolean();

  /**
   * The output of the calls that are running, the latest first. A call on the main loop may come in
   * the middle of another.
   */
  private final Deque<Queue<String>> printed = new ConcurrentLinkedDeque<>();

  EmbeddedHost(Host host, List<ExtensionList> lists, Consumer<String> reports) {
    this.lists = lists;
    this.host = host;
    this.session = host.session();
    session.start(
        new Console() {
          @Override
          public void print(String line) {
            Queue<String> lines = printed.peek();
            if (lines == null) {
              reports.accept(line);
            } else {
              lines.add(line);
            }
          }

          @Override
          public void report(String line) {
            reports.accept(line);
          }
        });
  }

  /** Runs the work, and rethrows a {@link CommandFailure} as the API's {@link MortiseException}. */
  static <T> T translatingFailures(Supplier<T> work) {
    try {
      return work.get();
    } catch (CommandFailure failure) {
      throw new MortiseException(String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public List<String> run(String command) {
    return printedBy(() -> session.run(command));
  }

  @Override
  public List<String> call(Call call) {
    return printedBy(() -> session.call(call.operator(), call.arguments()));
  }

  @Override
  public @Nullable Object query(String command) {
    return parse(run(command));
  }

  @Override
  public @Nullable Object get(String path) {
    return parse(call(Call.of("wm.print").set("path", path)));
  }

  @Override
  public List<AddonInfo> addons() {
    requireOpen();
    return session.addons().stream().map(AddonInfo.class::cast).toList();
  }

  @Override
  public <T> Extensions<T> extensions(Class<T> type) {
    requireOpen();
    return lists.stream()
        .filter(list -> list.type().equals(type))
        .findFirst()
        .map(list -> new ListedExtensions<T>(list, this::requireOpen, this::awaitUpdate))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getName()
                        + " is no extension point. Name it with the builder's \"extensionPoint\" before the start."));
  }

  @Override
  public void awaitQuit() {
    if (session.isOnMainLoop() && !closed.get()) {
      throw new MortiseException(
          "The main loop cannot wait for the user to quit. Call \"awaitQuit\" on another thread.");
    }
    session.awaitQuit();
  }

  @Override
  public void close() {
    closed.set(true);
    session.runOutsideMainLoop(
        () -> {
          lists.forEach(ExtensionList::close);
          // The wait is limited, because the caller itself may be inside "use".
          ExtensionList.whenUnused(lists, bundle -> true)
              .completeOnTimeout(null, CLOSE_SECONDS, TimeUnit.SECONDS)
              .join();
          host.close();
        });
  }

  ApplicationWindows windows() {
    return host.service(ApplicationWindows.class);
  }

  private void awaitUpdate(CompletableFuture<?> done) {
    // The update needs the main loop, which cannot serve it in the middle of an operator.
    if (session.isExecuting()) {
      throw new MortiseException("An add-on is being updated. Try again in a moment.");
    }
    session.runOutsideMainLoop(done::join);
  }

  private void requireOpen() {
    if (closed.get()) {
      throw new MortiseException("The host has been closed. Start a new one with its builder.");
    }
  }

  private @Nullable Object parse(List<String> lines) {
    if (lines.size() != 1) {
      throw new MortiseException(
          "The command printed " + lines.size() + " lines, not one of JSON.");
    }
    return translatingFailures(() -> session.parse(lines.get(0))).orElse(null);
  }

  private List<String> printedBy(Runnable command) {
    requireOpen();
    // A call from inside an operator would deadlock, since it would wait for that operator to end.
    if (session.isExecuting()) {
      throw new MortiseException(
          "An operator calls others through its context, not through the host.");
    }
    // The main loop must not wait for a caller that is waiting for it.
    if (session.isOnMainLoop()) {
      return capture(command);
    }
    synchronized (this) {
      return capture(command);
    }
  }

  private List<String> capture(Runnable command) {
    var lines = new ConcurrentLinkedQueue<String>();
    printed.push(lines);
    try {
      return translatingFailures(
          () -> {
            command.run();
            return List.copyOf(lines);
          });
    } finally {
      printed.removeIf(other -> other == lines);
    }
  }
}
