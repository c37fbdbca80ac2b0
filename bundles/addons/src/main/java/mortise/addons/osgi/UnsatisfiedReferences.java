package mortise.addons.osgi;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/**
 * Explains which service a bundle's components are waiting for. If the provider of that service is
 * waiting too, the explanation follows the chain to its end.
 */
final class UnsatisfiedReferences {
  private record Wait(ComponentDescriptionDTO component, String service, String target) {}

  private final BundleContext context;
  private final ServiceComponentRuntime runtime;
  private final Predicate<Bundle> isVisible;

  UnsatisfiedReferences(
      BundleContext context, ServiceComponentRuntime runtime, Predicate<Bundle> isVisible) {
    this.context = context;
    this.runtime = runtime;
    this.isVisible = isVisible;
  }

  /** The explanation as a cause; empty if no component of the bundle is waiting. */
  Optional<String> of(Bundle bundle) {
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(component -> waitOf(component).stream())
        .findFirst()
        .map(this::explain);
  }

  private String explain(Wait first) {
    var text =
        new StringBuilder(
            "it needs " + serviceOf(first) + " for " + BundleComponents.nameOf(first.component()));
    var seen = new HashSet<>(Set.of(keyOf(first.component())));
    Wait wait = first;
    while (true) {
      Optional<Wait> next = providerOf(wait);
      if (next.isEmpty()) {
        return text + ", which no enabled add-on provides.";
      }
      wait = next.get();
      text.append(" from ").append(wait.component().bundle.symbolicName);
      if (!seen.add(keyOf(wait.component()))) {
        return text + ": they wait for each other in a loop.";
      }
      text.append(", which needs ").append(serviceOf(wait));
    }
  }

  /**
   * The wait of a component that would provide the missing service if it were not waiting itself.
   */
  private Optional<Wait> providerOf(Wait wait) {
    return runtime.getComponentDescriptionDTOs().stream()
        .filter(other -> List.of(other.serviceInterfaces).contains(wait.service()))
        .filter(
            other ->
                Optional.ofNullable(context.getBundle(other.bundle.id))
                    .filter(isVisible)
                    .isPresent())
        .flatMap(other -> waitOf(other).stream())
        .findFirst();
  }

  private Optional<Wait> waitOf(ComponentDescriptionDTO component) {
    for (ComponentConfigurationDTO configuration :
        runtime.getComponentConfigurationDTOs(component)) {
      for (UnsatisfiedReferenceDTO missing : configuration.unsatisfiedReferences) {
        for (ReferenceDTO reference : component.references) {
          if (reference.name.equals(missing.name)) {
            return Optional.of(
                new Wait(
                    component,
                    reference.interfaceName,
                    missing.target == null ? "" : " " + missing.target));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String serviceOf(Wait wait) {
    return "the service " + wait.service() + wait.target();
  }

  private static String keyOf(ComponentDescriptionDTO component) {
    return component.bundle.id + " " + component.name;
  }
}
