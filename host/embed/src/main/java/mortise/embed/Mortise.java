package mortise.embed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import mortise.api.addon.AddonInfo;
import mortise.api.operator.Call;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A running host. Several may run in one process. Call it from any thread, also from Swing's event
 * thread. Operators and panels use their context instead.
 *
 * <pre>{@code
 * try (Mortise app = Mortise.builder("Notes").add(new NotesEditor()).window().start()) {
 *   app.awaitQuit();
 * }
 * }</pre>
 *
 * <p>A call that fails changes nothing, and throws a {@link mortise.api.context.MortiseException}
 * whose message is one line for the user.
 */
@ProviderType
public interface Mortise extends AutoCloseable {
  /**
   * Returns a builder for an application that at first has only the kernel and the life cycle of
   * add-ons.
   *
   * @param name the name in the window's title, which also names the profile's folder
   */
  static Builder builder(String name) {
    return new HostBuilder(name);
  }

  /**
   * Runs one command, waits until its effects are in place, and returns the lines that it printed.
   */
  List<String> run(String command);

  /** Like {@link #run}, for a call whose arguments need no quoting. */
  List<String> call(Call call);

  /**
   * Runs a command that prints one line of JSON, and returns the JSON as maps, lists, strings,
   * numbers and booleans. A JSON null is returned as null.
   */
  @Nullable Object query(String command);

  /** The value at a path such as {@code scene.objects[0].name}, as {@link #query} gives it. */
  @Nullable Object get(String path);

  /**
   * The add-ons that {@code addon.list} shows, in the same order. This does not wait for the main
   * loop.
   */
  List<AddonInfo> addons();

  /**
   * The implementations of an interface.
   *
   * @throws IllegalArgumentException if the builder has not named it as an {@linkplain
   *     Builder#extensionPoint extension point}
   */
  <T> Extensions<T> extensions(Class<T> type);

  /** Blocks until the user quits or the host is closed. Do not call this on the main loop. */
  void awaitQuit();

  /**
   * Closes the windows, and stops the add-ons and the host's threads. Unsaved changes are dropped.
   */
  @Override
  void close();

  /** Configures a host, and starts it. */
  @ProviderType
  interface Builder {
    /**
     * The folder that Mortise's package was unpacked to. By default it is the system property
     * {@code mortise.distribution}, or the folder whose {@code lib} is on the class path. If there
     * is neither, the bundles come from the artifact {@code mortise.runtime}.
     */
    Builder distribution(Path folder);

    /**
     * The folder for add-ons and preferences. By default it is the platform's usual place for the
     * application's name.
     */
    Builder profile(Path folder);

    /** Adds optional parts. Without a distribution, each needs its artifact. */
    Builder with(Feature... features);

    /**
     * Adds an OSGi bundle of the program's own. It counts as built in, and add-ons may use the
     * packages that it exports.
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
     * Lets add-ons use the package that contains a class. The class loader of Mortise must be able
     * to load that class.
     */
    Builder export(Class<?> member, String version);

    /**
     * Lets add-ons implement an interface, as components or as providers in {@code
     * META-INF/services}. The program gets the implementations from {@link Mortise#extensions},
     * together with any that it has offered itself as a {@link #service}. The interface's package
     * is exported as that of a service is.
     */
    Builder extensionPoint(Class<?> type);

    /** Reloads add-ons when their files change, even if there is no window. */
    Builder watch();

    /**
     * Names a folder or web address that is always among the repositories. It is read only when the
     * user asks.
     */
    Builder repository(String address);

    /**
     * Names a folder with the JARs of add-ons that come with the program. They are enabled at
     * first, and users can disable them but not remove them.
     */
    Builder shippedAddons(Path folder);

    /**
     * Opens the main window, and reloads add-ons when their files change. The window has Mortise's
     * theme until the host is closed, unless the program has set a look and feel or has a window
     * already.
     */
    Builder window();

    /**
     * Gives timers a virtual clock, for tests. That clock stands still until the command {@code
     * wm.advance seconds=S} advances it.
     */
    Builder virtualClock();

    /**
     * Sets the listener that receives reports for the user, and any line that is printed outside a
     * call. The listener may be called on any thread. By default the lines go to standard error.
     */
    Builder reports(Consumer<String> listener);

    /** Starts the host, with the add-ons that are enabled in its profile. */
    Mortise start();

    /**
     * Runs one command for authors and users of the program's add-ons, such as {@code addon new},
     * {@code addon check}, {@code addon install} or {@code addon list}. It uses standard output and
     * standard error, and opens no window. With {@code --help}, it lists the commands.
     *
     * <pre>{@code
     * if (arguments.length > 0) {
     *   System.exit(builder.runCommandLine("myapp", arguments));
     * }
     * }</pre>
     *
     * @param program what users type to start the program, for messages
     * @return the exit status: 0 if the command ran, 1 if it failed and 2 for wrong usage
     */
    int runCommandLine(String program, String... arguments);
  }
}
