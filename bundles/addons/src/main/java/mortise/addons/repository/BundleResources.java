package mortise.addons.repository;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Describes bundles as a resolver sees them, by their capabilities and requirements. */
public final class BundleResources {
  private BundleResources() {}

  /** What a bundle's manifest declares. */
  public static Resource of(byte[] jar) throws IOException {
    var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
    manifestOf(jar)
        .getMainAttributes()
        .forEach((name, value) -> headers.put(name.toString(), value.toString()));
    headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
    try {
      return ResourceBuilder.build(null, headers);
    } catch (BundleException e) {
      throw new IOException(
          "its manifest is not valid ("
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + ")",
          e);
    }
  }

  /**
   * Orders ids so that each comes after the bundles that provide what it needs, as far as cycles
   * allow.
   */
  public static List<String> providersFirst(Map<String, Resource> resources) {
    var order = new ArrayList<String>();
    var seen = new HashSet<String>();
    resources.keySet().forEach(id -> visit(id, resources, seen, order));
    return order;
  }

  static Manifest manifestOf(byte[] jar) throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          return new Manifest(in);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("its manifest is not valid (" + e.getMessage() + ")", e);
    }
    throw new IOException("it has no manifest");
  }

  /**
   * Tests capabilities of a requirement's namespace against its filter. No capability passes an
   * invalid filter.
   */
  static Predicate<Capability> matcherOf(Requirement requirement) {
    String text = requirement.getDirectives().get("filter");
    if (text == null) {
      return capability -> true;
    }
    try {
      Filter filter = FrameworkUtil.createFilter(text);
      return capability -> filter.matches(capability.getAttributes());
    } catch (InvalidSyntaxException e) {
      return capability -> false;
    }
  }

  private static void visit(
      String id, Map<String, Resource> resources, Set<String> seen, List<String> order) {
    if (seen.add(id)) {
      for (Requirement need : requireNonNull(resources.get(id)).getRequirements(null)) {
        Predicate<Capability> fits = matcherOf(need);
        resources.forEach(
            (other, resource) -> {
              if (resource.getCapabilities(need.getNamespace()).stream().anyMatch(fits)) {
                visit(other, resources, seen, order);
              }
            });
      }
      order.add(id);
    }
  }
}
