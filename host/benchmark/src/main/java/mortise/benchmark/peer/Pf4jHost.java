package mortise.benchmark.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.Samples;
import org.pf4j.DefaultPluginManager;
import org.pf4j.ExtensionPoint;
import org.pf4j.PluginManager;

/** A minimal PF4J application, which starts its plugins and creates their extensions. */
public final class Pf4jHost {
  /** The extension point that corresponds to an operator. */
  public interface Action extends ExtensionPoint {
    int edit();
  }

  private Pf4jHost() {}

  /**
   * The first argument is the folder of plugins. To time reloads, five more follow: the number of
   * warm-up rounds, the number of measured rounds, the JAR to load, and the two versions that are
   * copied over that JAR in turn.
   */
  public static void main(String[] arguments) throws IOException {
    PluginManager plugins = new DefaultPluginManager(Path.of(arguments[0]));
    plugins.loadPlugins();
    plugins.startPlugins();
    Samples.check(plugins.getExtensions(Action.class).size(), Addons.MANY * Addons.OPERATORS);
    if (arguments.length > 1) {
      Path jar = Path.of(arguments[3]);
      Samples times =
          Samples.of(
              Integer.parseInt(arguments[1]),
              Integer.parseInt(arguments[2]),
              round -> {
                Files.copy(
                    Path.of(arguments[4 + round % 2]), jar, StandardCopyOption.REPLACE_EXISTING);
                return Samples.seconds(() -> reload(plugins, jar, round % 2));
              });
      System.out.println("RESULT reload " + times.median());
    }
  }

  private static void reload(PluginManager plugins, Path jar, int edit) throws IOException {
    if (plugins.getPlugin("edited") != null) {
      plugins.unloadPlugin("edited");
    }
    plugins.startPlugin(plugins.loadPlugin(jar));
    List<Action> actions = plugins.getExtensions(Action.class, "edited");
    Samples.check(actions.size(), Addons.OPERATORS);
    Samples.check(actions.get(0).edit(), edit);
  }
}
