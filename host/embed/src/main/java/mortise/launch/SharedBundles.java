package mortise.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Installs the command line's bundles through OSGi Connect, with the headers from the index. The
 * classes of most come from the class path, and yet they are hidden like those of any other bundle.
 * Only classes on the class path can go into a class-data archive together with their lambdas, and
 * that archive halves the time of a start.
 *
 * <p>The static fields of these classes last as long as the process. An embedded host must leave
 * nothing behind, so it loads the same bundles in the ordinary way.
 */
public final class SharedBundles implements ModuleConnector, FrameworkUtilHelper {
  /** The header in the index that marks a bundle whose JAR is on the launcher's class path. */
  public static final String ON_CLASS_PATH = "Mortise-On-Class-Path";

  private static final String LOCATION = "mortise-shared:";
  private static final Map<String, ConnectJar> CONTENTS = new ConcurrentHashMap<>();
  private static final Map<Path, Bundle> INSTALLED = new ConcurrentHashMap<>();

  /** The framework also creates an instance, through which it finds the bundle of a class. */
  public SharedBundles() {}

  /**
   * Whether the launcher's JAR has started this process, and so has put the bundles on its class
   * path.
   */
  static boolean areOnClassPath(Path distribution) {
    return List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
        .contains(distribution.resolve("bin").resolve("mortise.jar").toString());
  }

  static Bundle install(BundleContext context, Path jar, Map<String, String> headers)
      throws BundleException {
    CONTENTS.put(LOCATION + jar, new ConnectJar(jar.toFile(), headers));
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
    return Optional.ofNullable(CONTENTS.get(location)).map(content -> () -> content);
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }
}
