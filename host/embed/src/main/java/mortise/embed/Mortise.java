package mortise.embed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import mortise.api.operator.Call;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A running host. Several may run in one process. Call it from any thread but the host's own: an
 * operator or a panel has its context.
 *
 * <pre>{@code
 * try (Mortise app = Mortise.builder("Notes").add(new NotesEditor()).window().start()) {
 *   app.awaitQuit();
 * }
 * }</pre>
 *
 * <p>What fails throws a {@link mortise.api.context.MortiseException} with one line for the user,
 * and changes nothing.
 */
@ProviderType
public interface Mortise extends AutoCloseable {
  /**
   * Begins to describe an application that has the kernel, the life cycle of add-ons and nothing
   * else.
   *
   * @param name its name in the window's title, and that of its profile's folder
   */
  static Builder builder(String name) {
    return new HostBuilder(name);
  }

  /** Runs one command, and returns the lines that it has printed once its effects are in place. */
  List<String> run(String command);

  /** Like {@link #run}, for a call whose arguments need no quoting. */
  List<String> call(Call call);

  /**
   * Runs a command that prints one line of JSON, and returns that as maps, lists, strings, numbers
   * and booleans; null for JSON's.
   */
  @Nullable Object query(String command);

  /** The value at a path such as {@code scene.objects[0].name}, as {@link #query} gives it. */
  @Nullable Object get(String path);

  /** Blocks until the user quits or the host is closed. */
  void awaitQuit();

  /**
   * Closes the windows, and stops the add-ons and the host's threads. Unsaved changes are dropped.
   */
  @Override
  void close();

  /** What a host is to be made of. */
  @ProviderType
  interface Builder {
    /**
     * The folder that Mortise's package was unpacked to. By default it is the system property
     * {@code mortise.distribution}, or the folder whose {@code lib} is on the class path.
     */
    Builder distribution(Path folder);

    /**
     * The folder for add-ons and preferences. By default it is the platform's usual place for the
     * application's name.
     */
    Builder profile(Path folder);

    /** Adds parts of the distribution. */
    Builder with(Feature... features);

    /**
     * Adds an OSGi bundle of the program's own. It is built in, and add-ons may use what it
     * exports.
     */
    Builder bundle(Path jar);

    /**
     * Adds operators, editors, panels and other contributions of the program's own. They are
     * annotated like those of an add-on, but need no {@code @Component}. Their owner's id is {@code
     * application}.
     */
    Builder add(Object... contributions);

    /**
     * Offers an object to add-ons, which get it with {@code @Reference}. Its type's package is
     * {@linkplain #export exported}, as version 1.0.0 unless another is given.
     */
    <T> Builder service(Class<T> type, T service);

    /**
     * Lets add-ons use the package of a class, which the class loader of Mortise must be able to
     * load.
     */
    Builder export(Class<?> member, String version);

    /** Opens the main window, and reloads add-ons when their files change. */
    Builder window();

    /**
     * Stops the clock of timers, for tests. The command {@code wm.advance seconds=S} moves it on.
     */
    Builder virtualClock();

    /**
     * Takes the lines for the user, and what is printed outside any call. It is called on any
     * thread. By default they go to standard error.
     */
    Builder reports(Consumer<String> listener);

    /** Starts the host, with the add-ons that are enabled in its profile. */
    Mortise start();
  }
}
