package mortise.embed;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.base.Messages;
import mortise.launch.Application;
import mortise.launch.DisplayCheck;
import mortise.launch.Distribution;
import mortise.launch.Host;
import mortise.launch.Profile;
import org.apache.felix.framework.Felix;

/** Collects the configuration of an embedded host, and starts it. */
final class HostBuilder implements Mortise.Builder {
  private record Service(
      List<String> interfaces, Object instance, Map<String, Object> properties) {}

  private final String name;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<Host.Option> options = EnumSet.noneOf(Host.Option.class);
  private final List<Path> bundles = new ArrayList<>();
  private final List<Service> services = new ArrayList<>();
  private final Map<String, Class<?>> members = new TreeMap<>();
  private final Map<String, String> versions = new TreeMap<>();
  private Optional<Path> distribution = Optional.empty();
  private Optional<Path> profile = Optional.empty();
  private Consumer<String> reports = line -> System.err.println(line);

  HostBuilder(String name) {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._+-]*")) {
      throw new IllegalArgumentException(
          "The name "
              + Messages.quote(name)
              + " must do for a folder: letters, digits, spaces and . _ + -");
    }
    this.name = name;
  }

  @Override
  public HostBuilder distribution(Path folder) {
    distribution = Optional.of(folder.toAbsolutePath());
    return this;
  }

  @Override
  public HostBuilder profile(Path folder) {
    profile = Optional.of(folder);
    return this;
  }

  @Override
  public HostBuilder with(Feature... more) {
    features.addAll(List.of(more));
    return this;
  }

  @Override
  public HostBuilder bundle(Path jar) {
    bundles.add(jar.toAbsolutePath());
    return this;
  }

  @Override
  public HostBuilder add(Object... contributions) {
    for (Object contribution : contributions) {
      services.add(
          new Service(
              ContributionMetadata.rolesOf(contribution),
              contribution,
              ContributionMetadata.propertiesOf(contribution)));
    }
    return this;
  }

  @Override
  public <T> HostBuilder service(Class<T> type, T service) {
    services.add(
        new Service(List.of(type.getName()), type.cast(requireNonNull(service)), Map.of()));
    // Add-ons have the packages of Java and of the API anyway.
    return type.getModule().isNamed() || type.getName().startsWith("mortise.api.")
        ? this
        : export(type, versions.getOrDefault(type.getPackageName(), "1.0.0"));
  }

  @Override
  public HostBuilder export(Class<?> member, String version) {
    if (member.getPackageName().isEmpty() || !isOnClassPath(member)) {
      throw new IllegalArgumentException(
          member.getName() + " must be in a package, on the same class path as Mortise.");
    }
    versions.put(
        member.getPackageName(), org.osgi.framework.Version.parseVersion(version).toString());
    members.put(member.getPackageName(), member);
    return this;
  }

  @Override
  public HostBuilder window() {
    options.addAll(List.of(Host.Option.WINDOW, Host.Option.WATCH));
    return with(Feature.INTERFACE);
  }

  @Override
  public HostBuilder virtualClock() {
    options.add(Host.Option.VIRTUAL_CLOCK);
    return this;
  }

  @Override
  public HostBuilder reports(Consumer<String> listener) {
    reports = requireNonNull(listener);
    return this;
  }

  @Override
  public Mortise start() {
    Host host = EmbeddedHost.translatingFailures(this::launch);
    try {
      services.forEach(
          service -> host.register(service.interfaces(), service.instance(), service.properties()));
      return new EmbeddedHost(host, reports);
    } catch (RuntimeException e) {
      host.close();
      throw e;
    }
  }

  private Host launch() {
    if (options.contains(Host.Option.WINDOW)) {
      DisplayCheck.require("");
    }
    var chosen = new HashSet<>(options);
    if (!features.contains(Feature.WORKBENCH)) {
      chosen.add(Host.Option.NO_DEFAULTS);
    }
    var packages = new LinkedHashMap<Class<?>, String>();
    members.forEach(
        (exported, member) -> packages.put(member, requireNonNull(versions.get(exported))));
    Set<String> leftOut =
        Stream.of(Feature.values())
            .filter(feature -> !features.contains(feature))
            .flatMap(Feature::files)
            .collect(toSet());
    return Host.launch(
        distribution.orElseGet(Distribution::find),
        Profile.open(profile.orElseGet(() -> Profile.usualPlaceOf(name))),
        chosen,
        new Application(name, leftOut, List.copyOf(bundles), packages));
  }

  private static boolean isOnClassPath(Class<?> type) {
    try {
      return Class.forName(type.getName(), false, Felix.class.getClassLoader()).equals(type);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
