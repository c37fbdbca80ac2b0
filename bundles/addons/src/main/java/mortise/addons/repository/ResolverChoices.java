package mortise.addons.repository;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.ResourceImpl;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolveContext;

/**
 * The capabilities that the resolver may choose from: first those of the host, then those of the
 * candidates in their order.
 */
final class ResolverChoices extends ResolveContext {
  private static final String GOAL = "mortise.goal";

  /** An artificial resource that requires one candidate of each goal. */
  final Resource root;

  /** Versions that may not be chosen, because another version of the same add-on is being tried. */
  final Set<Resource> excluded = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<List<Candidate>> goals;
  private final Map<String, List<Capability>> capabilities = new HashMap<>();
  private final IdentityHashMap<Requirement, List<Capability>> matches = new IdentityHashMap<>();
  private final Map<Resource, Wiring> wirings = new HashMap<>();

  ResolverChoices(
      List<BundleCapability> host, List<Candidate> candidates, List<List<Candidate>> goals) {
    this.goals = goals;
    host.forEach(
        capability -> wirings.put(capability.getRevision(), capability.getRevision().getWiring()));
    Stream.concat(
            host.stream(),
            candidates.stream()
                .flatMap(candidate -> candidate.resource().getCapabilities(null).stream()))
        .forEach(
            capability ->
                capabilities
                    .computeIfAbsent(capability.getNamespace(), namespace -> new ArrayList<>())
                    .add(capability));
    var resource = new ResourceImpl();
    for (int goal = 0; goal < goals.size(); goal++) {
      resource.addRequirement(
          new RequirementImpl(resource, GOAL, Map.of(GOAL, String.valueOf(goal)), Map.of()));
    }
    this.root = resource;
  }

  /** The position of the goal that one of the root's requirements stands for. */
  static int goalOf(Requirement requirement) {
    return Integer.parseInt(requireNonNull(requirement.getDirectives().get(GOAL)));
  }

  /** All capabilities that match a requirement, including those of excluded versions. */
  List<Capability> matchesOf(Requirement requirement) {
    return matches.computeIfAbsent(
        requirement,
        need ->
            need.getNamespace().equals(GOAL)
                ? goals.get(goalOf(need)).stream()
                    .flatMap(
                        candidate -> candidate.resource().getCapabilities("osgi.identity").stream())
                    .toList()
                : in(need.getNamespace()).stream()
                    .filter(BundleResources.matcherOf(need))
                    .toList());
  }

  List<Capability> in(String namespace) {
    return capabilities.getOrDefault(namespace, List.of());
  }

  @Override
  public Collection<Resource> getMandatoryResources() {
    return List.of(root);
  }

  @Override
  public List<Capability> findProviders(Requirement requirement) {
    var providers = new ArrayList<>(matchesOf(requirement));
    providers.removeIf(capability -> excluded.contains(capability.getResource()));
    return providers;
  }

  /**
   * Nothing is installed for an optional requirement. A service requirement counts only if some
   * bundle declares that service, because many bundles provide services without declaring them.
   */
  @Override
  public boolean isEffective(Requirement requirement) {
    Map<String, String> directives = requirement.getDirectives();
    return directives
            .getOrDefault(
                Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
            .equals(Namespace.RESOLUTION_MANDATORY)
        && (directives
                .getOrDefault(
                    Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                .equals(Namespace.EFFECTIVE_RESOLVE)
            || (requirement.getNamespace().equals("osgi.service")
                && !matchesOf(requirement).isEmpty()));
  }

  @Override
  public int insertHostedCapability(List<Capability> providers, HostedCapability hosted) {
    providers.add(hosted);
    return providers.size() - 1;
  }

  @Override
  public Map<Resource, Wiring> getWirings() {
    return wirings;
  }
}
