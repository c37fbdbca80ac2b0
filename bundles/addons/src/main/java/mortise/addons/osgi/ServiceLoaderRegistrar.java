package mortise.addons.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import mortise.base.TextLines;
import mortise.woven.ServiceLoaders;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The registrar of OSGi's Service Loader Mediator. For a bundle that asks for it, this registers
 * the providers listed in {@code META-INF/services} as services. {@link ServiceLoaders} is the
 * mediator's other half, the processor.
 */
@Capability(namespace = "osgi.extender", name = "osgi.serviceloader.registrar", version = "1.0.0")
@Capability(namespace = "osgi.extender", name = "osgi.serviceloader.processor", version = "1.0.0")
public final class ServiceLoaderRegistrar implements SynchronousBundleListener {
  /** The property that each service from the registrar has. */
  public static final String MEDIATOR = "serviceloader.mediator";

  private static final Logger LOG = LoggerFactory.getLogger(ServiceLoaderRegistrar.class);
  private static final String EXTENDER = "osgi.extender";

  private final Bundle mediator;

  /** Creates the registrar. The given bundle has the capabilities that others are wired to. */
  public ServiceLoaderRegistrar(Bundle mediator) {
    this.mediator = mediator;
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BundleEvent.STARTED && asksForRegistrar(bundle)) {
      for (BundleCapability offer :
          bundle.adapt(BundleWiring.class).getCapabilities(ServiceLoaders.NAMESPACE)) {
        register(bundle, offer);
      }
    }
  }

  private boolean asksForRegistrar(Bundle bundle) {
    return bundle.adapt(BundleWiring.class).getRequiredWires(EXTENDER).stream()
        .anyMatch(
            wire ->
                wire.getProvider().getBundle().equals(mediator)
                    && "osgi.serviceloader.registrar"
                        .equals(wire.getCapability().getAttributes().get(EXTENDER)));
  }

  private void register(Bundle bundle, BundleCapability offer) {
    String type = String.valueOf(offer.getAttributes().get(ServiceLoaders.NAMESPACE));
    String only = offer.getDirectives().get("register");
    var properties = new HashMap<>(offer.getAttributes());
    properties
        .keySet()
        .removeIf(key -> key.startsWith(".") || key.equals(ServiceLoaders.NAMESPACE));
    properties.put(MEDIATOR, mediator.getBundleId());
    try {
      for (String provider : providersOf(bundle, type)) {
        if (only == null || only.equals(provider)) {
          bundle
              .getBundleContext()
              .registerService(
                  type, new Factory(bundle, provider), FrameworkUtil.asDictionary(properties));
        }
      }
    } catch (IOException e) {
      LOG.warn("The providers of {} in {} cannot be read", type, bundle, e);
    }
  }

  /** The names of the classes that a bundle lists as providers of a type. */
  public static Set<String> providersOf(Bundle bundle, String type) throws IOException {
    var providers = new LinkedHashSet<String>();
    ClassLoader loader = bundle.adapt(BundleWiring.class).getClassLoader();
    for (URL list : Collections.list(loader.getResources(ServiceLoaders.FOLDER + type))) {
      try (InputStream in = list.openStream()) {
        TextLines.decode(in.readAllBytes(), type, LOG::warn)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(providers::add);
      }
    }
    return providers;
  }

  /** Gives each bundle that uses the service an instance of its own. */
  private record Factory(Bundle bundle, String provider) implements ServiceFactory<Object> {
    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
      try {
        return bundle.loadClass(provider).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(provider + " could not be created.", e);
      }
    }

    @Override
    public void ungetService(
        Bundle user, ServiceRegistration<Object> registration, Object service) {}
  }
}
