package mortise.woven;

import java.io.IOException;
import java.lang.invoke.MethodHandles.Lookup;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Stands in for {@link ServiceLoader#load}. On a class path every JAR's providers are found, while
 * a bundle's loader finds only its own. So the search is widened to the caller's bundle, and to the
 * bundles that offer providers to others. This is the processor of OSGi's Service Loader Mediator.
 */
public final class ServiceLoaders {
  /** The namespace in which a bundle names the service types that it has providers for. */
  public static final String NAMESPACE = "osgi.serviceloader";

  /** The folder whose files list the providers of each service type. */
  public static final String FOLDER = "META-INF/services/";

  private ServiceLoaders() {}

  /** Stands in for {@link ServiceLoader#load(Class)}. */
  public static <S> ServiceLoader<S> load(Class<S> type, Lookup caller) {
    return search(type, Thread.currentThread().getContextClassLoader(), caller);
  }

  /**
   * Stands in for {@link ServiceLoader#load(Class, ClassLoader)}. A loader that the caller has made
   * itself is searched alone.
   */
  public static <S> ServiceLoader<S> load(
      Class<S> type, @Nullable ClassLoader loader, Lookup caller) {
    return loader instanceof BundleReference
        ? search(type, loader, caller)
        : ServiceLoader.load(type, loader);
  }

  private static <S> ServiceLoader<S> search(
      Class<S> type, @Nullable ClassLoader first, Lookup caller) {
    ClassLoader own = caller.lookupClass().getClassLoader();
    List<ClassLoader> loaders =
        Stream.concat(Stream.of(first, own), offering(type, own))
            .filter(
                loader ->
                    loader != null
                        && loader.getResource(FOLDER + type.getName()) != null
                        && sees(loader, type))
            .distinct()
            .toList();
    return ServiceLoader.load(type, new Union(loaders));
  }

  /** The loaders of the running add-ons that offer providers of a type to other bundles. */
  private static Stream<ClassLoader> offering(Class<?> type, ClassLoader asking) {
    return Stream.of(asking)
        .flatMap(
            loader ->
                loader instanceof BundleReference own
                    ? Stream.ofNullable(own.getBundle().getBundleContext())
                    : Stream.empty())
        .flatMap(context -> Stream.of(context.getBundles()))
        .filter(
            bundle ->
                AddonLocations.isAddon(bundle)
                    && (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0)
        .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleWiring.class)))
        .filter(wiring -> offers(wiring, type.getName()))
        .map(BundleWiring::getClassLoader);
  }

  /**
   * What lies in an add-on's embedded JARs is private, and so is all of a bundle that exports
   * nothing.
   */
  private static boolean offers(BundleWiring wiring, String type) {
    return wiring.getCapabilities(NAMESPACE).stream()
            .anyMatch(offer -> type.equals(offer.getAttributes().get(NAMESPACE)))
        || (!wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).isEmpty()
            && wiring.getBundle().getEntry(FOLDER + type) != null);
  }

  /** Providers of another copy of the service type would be refused with an error. */
  private static boolean sees(ClassLoader loader, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, loader).equals(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /**
   * Finds the classes and resources of several loaders. Through its parent it also has the
   * providers in the JDK's modules.
   */
  private static final class Union extends ClassLoader {
    private final List<ClassLoader> loaders;

    Union(List<ClassLoader> loaders) {
      super(getSystemClassLoader());
      this.loaders = loaders;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      var missing = new ClassNotFoundException(name);
      for (ClassLoader loader : loaders) {
        try {
          return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
          missing.addSuppressed(e);
        }
      }
      throw missing;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      var found = new ArrayList<URL>();
      for (ClassLoader loader : loaders) {
        found.addAll(Collections.list(loader.getResources(name)));
      }
      return Collections.enumeration(found);
    }
  }
}
