package mortise.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Where the host's own bundles come from: an unpacked package, or artifacts on the class path. */
public interface BundleSource {
  /** The manifests of the API's JARs, which are on the class path. */
  List<Manifest> apiManifests();

  /** The bundles that an application has asked for, in the order in which to install them. */
  List<IndexedBundle> bundlesFor(Application application) throws IOException;

  /** Installs one of those bundles. */
  Bundle install(BundleContext context, IndexedBundle bundle) throws BundleException, IOException;

  /** The folder of the unpacked package; empty if there is none. */
  Optional<Path> unpacked();
}
