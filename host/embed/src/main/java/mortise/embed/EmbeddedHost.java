package mortise.embed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.Session;
import mortise.launch.Host;
import org.jspecify.annotations.Nullable;

/**
 * A host that a program has started. Calls run one at a time, so that each caller gets only the
 * lines that its own command printed.
 */
final class EmbeddedHost implements Mortise {
  private final Host host;
  private final Session session;
  private volatile @Nullable List<String> printed;

  EmbeddedHost(Host host, Consumer<String> reports) {
    this.host = host;
    this.session = host.session();
    session.start(
        new Console() {
          @Override
          public void print(String line) {
            List<String> lines = printed;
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
  public void awaitQuit() {
    session.awaitQuit();
  }

  @Override
  public void close() {
    host.close();
  }

  private @Nullable Object parse(List<String> lines) {
    if (lines.size() != 1) {
      throw new MortiseException(
          "The command printed " + lines.size() + " lines, not one of JSON.");
    }
    return translatingFailures(() -> session.parse(lines.get(0))).orElse(null);
  }

  private List<String> printedBy(Runnable command) {
    // A call from inside an operator would deadlock, since it would wait for that operator to end.
    if (session.isExecuting()) {
      throw new MortiseException(
          "An operator calls others through its context, not through the host.");
    }
    synchronized (this) {
      List<String> lines = Collections.synchronizedList(new ArrayList<>());
      printed = lines;
      try {
        return translatingFailures(
            () -> {
              command.run();
              return List.copyOf(lines);
            });
      } finally {
        printed = null;
      }
    }
  }
}
