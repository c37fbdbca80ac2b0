package mortise.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Installs built-in bundles whose classes come from the class path, through OSGi Connect. They are
 * wired and hidden like any other bundle. Only classes on the class path can go into a class-data
 * archive together with their lambdas, and that archive halves the time of a start.
 *
 * <p>The static fields of these classes last as long as the process. An embedded host must leave
 * nothing behind, so it loads the same bundles in the ordinary way.
 */
public final class SharedBundles implements ModuleConnector, FrameworkUtilHelper {
  private static final String LOCATION = "mortise-shared:";
  private static final Map<Path, Bundle> INSTALLED = new ConcurrentHashMap<>();

  /** The framework also creates an instance, through which it finds the bundle of a class. */
  public SharedBundles() {}

  /**
   * The names of the bundle JARs that the launcher's JAR has put on the class path; none if the
   * process was started otherwise.
   */
  static Set<String> names(Path distribution) throws IOException {
    Path launcher = distribution.resolve("bin").resolve("mortise.jar");
    var names = new HashSet<String>();
    if (List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
        .contains(launcher.toString())) {
      try (var jar = new JarFile(launcher.toFile(), false)) {
        for (String entry :
            jar.getManifest()
                .getMainAttributes()
                .getValue(Attributes.Name.CLASS_PATH)
                .split(" ", -1)) {
          names.add(entry.substring(entry.lastIndexOf('/') + 1));
        }
      }
    }
    return names;
  }

  static Bundle install(BundleContext context, Path jar) throws BundleException {
    Bundle bundle = context.installBundle(LOCATION + jar);
    INSTALLED.put(jar, bundle);
    return bundle;
  }

  @Override
  public Optional<Bundle> getBundle(Class<?> type) {
    return INSTALLED.isEmpty()
            || !SharedBundles.class.getClassLoader().equals(type.getClassLoader())
        ? Optional.empty()
        : Optional.ofNullable(INSTALLED.get(Distribution.originOf(type)));
  }

  @Override
  public Optional<ConnectModule> connect(String location) {
    return location.startsWith(LOCATION)
        ? Optional.of(() -> new SharedJar(new File(location.substring(LOCATION.length()))))
        : Optional.empty();
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }
}
