package mortise.benchmark.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import mortise.api.operator.Call;
import mortise.benchmark.support.Samples;
import mortise.embed.Extensions;
import mortise.embed.Mortise;
import org.pf4j.DefaultPluginManager;
import org.pf4j.PluginManager;

/**
 * A program that starts its plugins, calls each, and exits. Its arguments are a profile for Mortise
 * and the folder of plugins, and with a third it also times the calls.
 */
public final class PluginUser {
  /** The number of plugins. Each has one extension, which answers 1. */
  public static final int PLUGINS = 10;

  private static final int CALLS = 200_000;

  private PluginUser() {}

  /** The form for Mortise. */
  public static final class WithMortise {
    private WithMortise() {}

    /** Runs the program. */
    public static void main(String[] arguments) throws IOException {
      try (Mortise app =
          Mortise.builder("Benchmark")
              .profile(Path.of(arguments[0]))
              .extensionPoint(IntSupplier.class)
              .start()) {
        Extensions<IntSupplier> extensions = app.extensions(IntSupplier.class);
        if (app.addons().isEmpty()) {
          app.call(Call.of("addon.install").set("path", arguments[1]));
        }
        use(() -> extensions.use(PluginUser::sum), arguments.length > 2);
      }
    }
  }

  /** The form for PF4J. */
  public static final class WithPf4j {
    private WithPf4j() {}

    /** Runs the program. */
    public static void main(String[] arguments) throws IOException {
      PluginManager plugins = new DefaultPluginManager(Path.of(arguments[1]));
      plugins.loadPlugins();
      plugins.startPlugins();
      use(() -> sum(plugins.getExtensions(IntSupplier.class)), arguments.length > 2);
      plugins.stopPlugins();
    }
  }

  private static void use(IntSupplier callAll, boolean timed) throws IOException {
    Samples.check(callAll.getAsInt(), PLUGINS);
    if (timed) {
      Samples times =
          Samples.of(
              3,
              7,
              round ->
                  Samples.seconds(
                      () -> {
                        int total = 0;
                        for (int call = 0; call < CALLS; call++) {
                          total += callAll.getAsInt();
                        }
                        Samples.check(total, CALLS * PLUGINS);
                      }));
      System.out.println("RESULT call " + times.median() / CALLS);
    }
  }

  private static int sum(List<IntSupplier> extensions) {
    int total = 0;
    for (IntSupplier extension : extensions) {
      total += extension.getAsInt();
    }
    return total;
  }
}
