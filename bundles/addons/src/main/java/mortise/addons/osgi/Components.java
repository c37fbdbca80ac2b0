package mortise.addons.osgi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.wm.registry.Faults;
import mortise.wm.registry.Role;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** The health of a bundle's components. A bundle whose component threw still shows as active. */
public final class Components {
  private static final Pattern FRAME =
      Pattern.compile("\\s+at (?:\\S*/)?(\\S+)\\.([^.(]+)\\((.+):(\\d+)\\)");

  private final BundleContext context;
  private final ServiceComponentRuntime runtime;

  public Components(BundleContext context, ServiceComponentRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
  }

  /**
   * Creates every component now, which otherwise happens at its first use.
   *
   * @throws MortiseException if one fails, with the cause as the rest of a sentence
   */
  public void create(Bundle bundle) {
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {

      try {
        requireOffered(
            component,
            Class.forName(
                component.implementationClass,
                true,
                bundle.adapt(BundleWiring.class).getClassLoader()));
      } catch (ClassNotFoundException | Error e) {
        throw new MortiseException(
            nameOf(component) + " failed to load: " + Faults.describe(e, bundle) + ".", e);
      }
    }
    for (ServiceReference<?> service :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      // Never given back: that would deactivate the component until its first use.
      if (context.getService(service) == null) {
        requireNoFailure(bundle);
        throw new MortiseException(
            Objects.requireNonNullElse(service.getProperty("component.name"), "a service")
                + " could not be created. The log has the cause.");
      }
    }
    requireNoFailure(bundle);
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

  /** The service that a component is waiting for, as the rest of a sentence. */
  public Optional<String> unsatisfied(Bundle bundle) {
    for (ComponentConfigurationDTO component : configurations(bundle)) {
      for (UnsatisfiedReferenceDTO missing : component.unsatisfiedReferences) {
        for (ReferenceDTO reference : component.description.references) {
          if (reference.name.equals(missing.name)) {
            String target = missing.target == null ? "" : " " + missing.target;
            return Optional.of(
                "it needs the service "
                    + reference.interfaceName
                    + target
                    + " for "
                    + nameOf(component.description)
                    + ".");
          }
        }
      }
    }
    return Optional.empty();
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

  private static String nameOf(ComponentDescriptionDTO component) {
    String name = component.implementationClass;
    return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
  }

  /** The runtime gives a failure only as a printed trace. This takes its root cause and place. */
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
