package mortise.addons.osgi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.wm.registry.Faults;
import mortise.wm.registry.Role;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * Creates and checks a bundle's Declarative Services components. The bundle's own state is not
 * enough, because a bundle stays active when one of its components throws.
 */
public final class BundleComponents {
  private static final Pattern FRAME =
      Pattern.compile("\\s+at (?:\\S*/)?(\\S+)\\.([^.(]+)\\((.+):(\\d+)\\)");

  private final BundleContext context;
  private final ServiceComponentRuntime runtime;
  private final UnsatisfiedReferences unsatisfiedReferences;

  public BundleComponents(
      BundleContext context, ServiceComponentRuntime runtime, AddonBundles bundles) {
    this.unsatisfiedReferences = new UnsatisfiedReferences(context, runtime, bundles::isVisible);
    this.context = context;
    this.runtime = runtime;
  }

  /**
   * Creates the components that contribute to the host, which otherwise happens at their first use.
   * Other delayed components wait for their first use, as Declarative Services specifies.
   *
   * @param extensionPoints the application's interfaces, whose components are created too
   * @throws MortiseException with the cause, if a component fails
   */
  public void create(Bundle bundle, List<String> extensionPoints) {

    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      if (runtime.isComponentEnabled(component)) {
        requireOffered(component, load(component, bundle));
      }
    }
    for (ServiceReference<?> service :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      // A service from an activator may be meant for certain bundles alone.
      Object component = service.getProperty("component.name");
      String[] types = (String[]) service.getProperty(org.osgi.framework.Constants.OBJECTCLASS);
      // The service is never released, because that would deactivate the component until its first
      // use.
      if (component != null
          && (contributes(types) || Stream.of(types).anyMatch(extensionPoints::contains))
          && context.getService(service) == null) {
        requireNoFailure(bundle);
        throw new MortiseException(component + " could not be created. The log has the cause.");
      }
    }
    requireNoFailure(bundle);
  }

  private static Class<?> load(ComponentDescriptionDTO component, Bundle bundle) {
    try {
      return Class.forName(
          component.implementationClass,
          component.immediate || contributes(component.serviceInterfaces),
          bundle.adapt(BundleWiring.class).getClassLoader());
    } catch (ClassNotFoundException | Error e) {
      throw new MortiseException(
          nameOf(component) + " failed to load: " + Faults.describe(e, bundle) + ".", e);
    }
  }

  private static boolean contributes(String[] interfaces) {
    return Stream.of(interfaces).anyMatch(name -> name.startsWith("mortise.api."));
  }

  /** Throws if a component has failed to activate. */
  public void requireNoFailure(Bundle bundle) {
    for (ComponentConfigurationDTO component : configurations(bundle)) {
      if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
        throw new MortiseException(
            nameOf(component.description)
                + " failed to activate: "
                + summarize(component.failure, bundle)
                + ".");
      }
    }
  }

  /**
   * The service properties of a started bundle's components, if the bundle is isolated: it is wired
   * only to the host, and none of its code runs until the kernel uses a contribution. Otherwise the
   * result is empty.
   */
  public Optional<List<Map<String, Object>>> servicesIfIsolated(Bundle bundle) {
    if (!IsolationCheck.isWiredToHostAlone(bundle)) {
      return Optional.empty();
    }
    var services = new ArrayList<Map<String, Object>>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      if (!isPassive(component)) {
        return Optional.empty();
      }
      var properties = new HashMap<>(component.properties);
      properties.keySet().removeIf(key -> !key.startsWith("mortise."));
      properties.put("component.name", component.name);
      properties.put(org.osgi.framework.Constants.OBJECTCLASS, component.serviceInterfaces);
      services.add(properties);
    }
    return Optional.of(services);
  }

  private static boolean isPassive(ComponentDescriptionDTO component) {
    // The runtime gives every component a reference to a condition that always holds.
    return !component.immediate
        && component.defaultEnabled
        && component.factory == null
        && !"require".equals(component.configurationPolicy)
        && Stream.of(component.references)
            .allMatch(reference -> "(osgi.condition.id=true)".equals(reference.target))
        && component.properties.entrySet().stream()
            .noneMatch(
                property ->
                    property.getKey().endsWith(".target")
                        && !"(osgi.condition.id=true)".equals(property.getValue()))
        && Stream.of(component.serviceInterfaces).allMatch(name -> name.startsWith("mortise.api."));
  }

  /**
   * A cause that names the service or configuration which one of the bundle's components is waiting
   * for; empty if none is waiting.
   */
  public Optional<String> unsatisfied(Bundle bundle) {
    return unsatisfiedReferences.of(bundle).or(() -> unconfigured(bundle));
  }

  /** A cause that names the bundle's disabled components; empty if it has none. */
  public Optional<String> disabled(Bundle bundle) {
    List<String> names =
        runtime.getComponentDescriptionDTOs(bundle).stream()
            .filter(component -> !runtime.isComponentEnabled(component))
            .map(BundleComponents::nameOf)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            names.size() == 1
                ? "its component " + names.get(0) + " is disabled."
                : "its components " + String.join(", ", names) + " are disabled.");
  }

  private Optional<String> unconfigured(Bundle bundle) {
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .filter(
            component ->
                "require".equals(component.configurationPolicy)
                    && runtime.isComponentEnabled(component)
                    && runtime.getComponentConfigurationDTOs(component).stream()
                        .allMatch(
                            configuration ->
                                configuration.state
                                    == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION))
        .findFirst()
        .map(
            component ->
                "it needs the configuration "
                    + String.join(" and ", component.configurationPid)
                    + " for "
                    + nameOf(component)
                    + (context.getServiceReference(Configurations.SERVICE) == null
                        ? ", and no enabled add-on provides Configuration Admin. Install one such as org.apache.felix.configadmin."
                        : "."));
  }

  /**
   * Refuses component descriptions in a format that is too new, because the component runtime would
   * ignore them silently.
   */
  public void requireReadable(ComponentFiles files) {
    Version supported =
        context
            .getServiceReference(ServiceComponentRuntime.class)
            .getBundle()
            .adapt(BundleRevision.class)
            .getDeclaredCapabilities("osgi.extender")
            .stream()
            .map(extender -> (Version) extender.getAttributes().get("version"))
            .findFirst()
            .orElseThrow();
    Version needed = files.newestFormat();
    if (needed.compareTo(supported) > 0) {
      throw new MortiseException(
          "it needs Declarative Services "
              + needed
              + " or later, and this Mortise has "
              + supported
              + ".");
    }
  }

  private static void requireOffered(ComponentDescriptionDTO component, Class<?> type) {
    Optional<String> unoffered =
        Role.unoffered(type, component.properties.keySet(), List.of(component.serviceInterfaces));
    if (unoffered.isPresent()) {
      throw new MortiseException(
          nameOf(component)
              + " must say \"implements "
              + unoffered.get()
              + "\" itself, since a component offers only the interfaces that its own class names.");
    }
  }

  private List<ComponentConfigurationDTO> configurations(Bundle bundle) {
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
        .toList();
  }

  static String nameOf(ComponentDescriptionDTO component) {
    String name = component.implementationClass;
    return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
  }

  /**
   * Extracts the root cause and its location from a printed stack trace, the only form in which the
   * component runtime gives a failure.
   */
  private static String summarize(String trace, Bundle bundle) {
    int cause = trace.lastIndexOf("\nCaused by: ");
    List<String> lines =
        (cause < 0 ? trace : trace.substring(cause + "\nCaused by: ".length())).lines().toList();
    List<StackTraceElement> frames =
        lines.stream()
            .map(FRAME::matcher)
            .filter(Matcher::matches)
            .map(
                frame ->
                    new StackTraceElement(
                        frame.group(1),
                        frame.group(2),
                        frame.group(3),
                        Integer.parseInt(frame.group(4))))
            .toList();
    return lines.stream().findFirst().orElse("").replaceFirst("^[\\w.]+\\.", "")
        + Faults.placeIn(bundle, frames);
  }
}
