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

/** The least that an application on PF4J is: it starts its plugins and makes their extensions. */
public final class Pf4jHost {
  /** What stands for an operator. */
  public interface Action extends ExtensionPoint {
    int edit();
  }

  private Pf4jHost() {}

  /**
   * Takes the folder of plugins. To time reloads it also takes the rounds to warm up and to
   * measure, the JAR to load, and the two versions to copy there in turn.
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
