package mortise.addons.repository;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mortise.addons.osgi.ResolutionFailure;
import mortise.addons.repository.Candidate.Installed;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Versions;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wire;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.Resolver;

/**
 * Uses the framework's resolver to choose what to install. A plan keeps installed versions where
 * they suffice, otherwise takes the highest version that fits, and leaves no running add-on without
 * what it needs. A failure's message is a {@linkplain mortise.addons.text.Failures cause}.
 */
public final class InstallPlanner {
  private static final int MAX_ATTEMPTS = 200;

  /**
   * The versions that the resolver has chosen.
   *
   * @param needed the chosen versions that have to run, for their own sake or because another needs
   *     them
   */
  public record Plan(List<Candidate> chosen, List<Candidate> needed) {
    public List<Offer> downloads() {
      return chosen.stream().filter(Offer.class::isInstance).map(Offer.class::cast).toList();
    }
  }

  private record Goal(List<Candidate> versions, boolean runs) {}

  private final Resolver resolver;
  private final List<BundleCapability> host;
  private final List<Installed> installed;
  private final List<Offer> offers;
  private final IdentityHashMap<Resource, Candidate> byResource = new IdentityHashMap<>();
  private int attempts;

  public InstallPlanner(
      Resolver resolver,
      List<BundleCapability> host,
      List<Installed> installed,
      List<Offer> offers) {
    this.resolver = resolver;
    this.host = host;
    this.installed =
        installed.stream().sorted(Comparator.comparing(addon -> !addon.running())).toList();
    this.offers =
        offers.stream()
            .sorted(
                Comparator.comparing(Offer::description, AddonDescription::compareVersion)
                    .reversed())
            .toList();
    Stream.concat(installed.stream(), offers.stream())
        .forEach(candidate -> byResource.put(candidate.resource(), candidate));
  }

  /**
   * Plans to install the highest version of an add-on that fits or, if a version is given, exactly
   * that one.
   */
  public Plan install(String id, String version) {
    try {
      var unused = Versions.check(version);
    } catch (MortiseException e) {
      throw new MortiseException(Messages.quote(version) + " is no version such as 1.2.0.", e);
    }
    List<Offer> known =
        offers.stream().filter(offer -> offer.description().id().equals(id)).toList();
    if (known.isEmpty()) {
      throw new MortiseException(
          "no repository has it."
              + Messages.suggest(
                  id, offers.stream().map(offer -> offer.description().id()).collect(toSet())));
    }
    if (installed.stream()
        .anyMatch(addon -> addon.isLinked() && addon.description().id().equals(id))) {
      throw new MortiseException("it is linked to a source. Remove it first.");
    }
    Stream<Candidate> versions =
        Stream.concat(
            installed.stream().filter(addon -> addon.description().id().equals(id)),
            known.stream().filter(offer -> !version.isEmpty() || mayReplace(offer)));
    List<Candidate> wanted =
        versions
            .filter(
                each ->
                    version.isEmpty()
                        || Versions.compare(each.description().version(), version) == 0)
            .sorted(
                Comparator.comparing(Candidate::description, AddonDescription::compareVersion)
                    .reversed())
            .toList();
    if (wanted.isEmpty()) {
      throw new MortiseException(
          "no repository has version "
              + version
              + "."
              + Messages.suggest(
                  "",
                  known.stream().map(offer -> offer.description().version()).distinct().toList()));
    }
    return plan(List.of(new Goal(wanted, true)));
  }

  /**
   * Plans to update add-ons to the highest versions that fit.
   *
   * @param strictly whether to fail, instead of keeping the installed version, if no update of an
   *     add-on fits
   */
  public Plan update(List<Installed> addons, boolean strictly) {
    return plan(
        addons.stream()
            .map(
                addon ->
                    new Goal(
                        Stream.<Candidate>concat(
                                updatesOf(addon).stream(),
                                Stream.of(addon).filter(kept -> !strictly))
                            .toList(),
                        addon.withJar().installation().enabled()))
            .toList());
  }

  /** The installed add-ons for which a repository offers a later version. */
  public List<Installed> outdated() {
    return installed.stream()
        .filter(addon -> !updatesOf(addon).isEmpty())
        .sorted(Comparator.comparing(addon -> addon.withJar().id()))
        .toList();
  }

  /** The offers that could update an add-on, highest version first. */
  public List<Offer> updatesOf(Installed addon) {
    return offers.stream()
        .filter(
            offer ->
                !addon.isLinked()
                    && offer.updates(addon.description())
                    && installed.stream()
                        .noneMatch(
                            other ->
                                offer.description().id().equals(other.description().id())
                                    && offer.description().compareVersion(other.description())
                                        == 0))
        .toList();
  }

  private Plan plan(List<Goal> asked) {
    var goals = new ArrayList<>(asked);
    Set<String> named =
        asked.stream().map(goal -> goal.versions().get(0).description().id()).collect(toSet());
    installed.stream()
        .filter(
            addon ->
                addon.running()
                    && !addon.description().library()
                    && !named.contains(addon.description().id()))
        .forEach(
            addon ->
                goals.add(
                    new Goal(
                        Stream.<Candidate>concat(Stream.of(addon), updatesOf(addon).stream())
                            .toList(),
                        true)));
    // The requested versions come first, so that dependents are wired to them and not to the
    // versions that they replace.
    List<Candidate> candidates =
        Stream.of(
                asked.stream().flatMap(goal -> goal.versions().stream()),
                installed.stream(),
                offers.stream().filter(this::mayReplace))
            .<Candidate>flatMap(some -> some)
            .distinct()
            .toList();
    var choices =
        new ResolverChoices(host, candidates, goals.stream().map(Goal::versions).toList());
    attempts = 0;
    Map<Resource, List<Wire>> wires = solve(choices, candidates);
    var needed = new LinkedHashSet<Resource>();
    wires.getOrDefault(choices.root, List.of()).stream()
        .filter(wire -> goals.get(ResolverChoices.goalOf(wire.getRequirement())).runs())
        .forEach(wire -> addReachable(wire.getProvider(), wires, needed));
    return new Plan(among(candidates, wires.keySet()), among(candidates, needed));
  }

  /**
   * Resolves so that each add-on has one version. The resolver itself may choose two. When it does,
   * each version of that add-on is tried in turn with the others excluded.
   */
  private Map<Resource, List<Wire>> solve(ResolverChoices choices, List<Candidate> candidates) {
    if (++attempts > MAX_ATTEMPTS) {
      throw new MortiseException(
          "no versions that fit together were found in " + MAX_ATTEMPTS + " attempts.");
    }
    Map<Resource, List<Wire>> wires;
    try {
      wires = resolver.resolve(choices);
    } catch (ResolutionException e) {
      throw new MortiseException(explain(e, choices), e);
    }
    var seen = new HashSet<String>();
    Optional<String> twice =
        among(candidates, wires.keySet()).stream()
            .map(Candidate::description)
            .filter(about -> !about.library() && !seen.add(about.id()))
            .map(AddonDescription::id)
            .findFirst();
    if (twice.isEmpty()) {
      return wires;
    }
    List<Resource> versions =
        candidates.stream()
            .filter(each -> each.description().id().equals(twice.get()))
            .map(Candidate::resource)
            .toList();
    var failures = new ArrayList<MortiseException>();
    for (Resource only : versions) {
      versions.forEach(choices.excluded::add);
      choices.excluded.remove(only);
      try {
        return solve(choices, candidates);
      } catch (MortiseException e) {
        failures.add(e);
      }
    }
    versions.forEach(choices.excluded::remove);
    throw failures.get(0);
  }

  /**
   * Whether an offer may be chosen although the user has not named its version. Such a choice never
   * downgrades or unlinks an add-on, and never downloads an installed version.
   */
  private boolean mayReplace(Offer offer) {
    return installed.stream()
        .filter(addon -> addon.description().id().equals(offer.description().id()))
        .allMatch(
            addon ->
                addon.description().library()
                    ? offer.description().compareVersion(addon.description()) != 0
                    : !addon.isLinked() && offer.updates(addon.description()));
  }

  private String explain(ResolutionException failure, ResolverChoices choices) {
    ResolutionException deepest = failure;
    while (deepest.getCause() instanceof ResolutionException cause) {
      deepest = cause;
    }
    Requirement need = deepest.getUnresolvedRequirements().stream().findFirst().orElse(null);
    Candidate user = need == null ? null : byResource.get(need.getResource());
    if (need == null || user == null || !choices.findProviders(need).isEmpty()) {
      return "it needs versions that cannot be used together with what is installed.";
    }
    return nameOf(user) + " needs " + ResolutionFailure.describe(need) + whyMissing(need, choices);
  }

  private String whyMissing(Requirement need, ResolverChoices choices) {
    Optional<Candidate> ruledOut =
        choices.matchesOf(need).stream()
            .flatMap(capability -> Stream.ofNullable(byResource.get(capability.getResource())))
            .findFirst();
    if (ruledOut.isPresent()) {
      return " from " + nameOf(ruledOut.get()) + ", and only one version of that can run.";
    }
    if (need.getNamespace().equals("osgi.ee")) {
      return ", and this is Java " + Runtime.version().feature() + ".";
    }
    for (Capability other : choices.in(need.getNamespace())) {
      if (ResolutionFailure.nameOf(need).equals(other.getAttributes().get(need.getNamespace()))) {
        Candidate provider = byResource.get(other.getResource());
        return ", and "
            + (provider == null ? "this Mortise" : provider.description().id())
            + " has "
            + other.getAttributes().getOrDefault("version", "another version")
            + ".";
      }
    }
    return ", which no repository offers.";
  }

  private static String nameOf(Candidate candidate) {
    return candidate.description().id() + " " + candidate.description().version();
  }

  private static void addReachable(
      Resource from, Map<Resource, List<Wire>> wires, Set<Resource> reached) {
    if (reached.add(from)) {
      wires
          .getOrDefault(from, List.of())
          .forEach(wire -> addReachable(wire.getProvider(), wires, reached));
    }
  }

  private static List<Candidate> among(List<Candidate> candidates, Set<Resource> resources) {
    Set<Resource> same = Collections.newSetFromMap(new IdentityHashMap<>());
    same.addAll(resources);
    return candidates.stream().filter(candidate -> same.contains(candidate.resource())).toList();
  }
}
