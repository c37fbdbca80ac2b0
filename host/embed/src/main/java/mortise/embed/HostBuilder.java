package mortise.embed;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import mortise.base.Console;
import mortise.base.ExtensionList;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.launch.Application;
import mortise.launch.ApplicationCommands;
import mortise.launch.ApplicationTemplate;
import mortise.launch.ApplicationWindowsStart;
import mortise.launch.BundleSource;
import mortise.launch.DisplayCheck;
import mortise.launch.Distribution;
import mortise.launch.Host;
import mortise.launch.MissingLogProvider;
import mortise.launch.Profile;
import mortise.launch.RuntimeArtifacts;
import org.apache.felix.framework.Felix;

/** Collects the configuration of an embedded host, and starts it. */
final class HostBuilder implements Mortise.Builder, ApplicationWindowsStart {
  private record Service(
      List<String> interfaces, Object instance, Map<String, Object> properties) {}

  private final String name;
  private final EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<Host.Option> options = EnumSet.noneOf(Host.Option.class);
  private final List<Path> bundles = new ArrayList<>();
  private final List<Service> services = new ArrayList<>();
  private final Map<String, Class<?>> members = new TreeMap<>();
  private final Map<String, String> versions = new TreeMap<>();
  private final Set<Class<?>> extensionPoints = new LinkedHashSet<>();
  private final Set<Class<?>> serviceTypes = new LinkedHashSet<>();
  private final Map<String, String> settings =
      new HashMap<>(Map.of(LaunchProperties.EMBEDDED, "true", LaunchProperties.COMMAND, ""));
  private Optional<Path> distribution = Optional.empty();
  private Optional<Path> profile = Optional.empty();
  private Optional<Consumer<String>> reports = Optional.empty();

  HostBuilder(String name) {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._+-]*")) {
      throw new IllegalArgumentException(
          "The name "
              + Messages.quote(name)
              + " must do for a folder: letters, digits, spaces and . _ + -");
    }
    this.name = name;
    MissingLogProvider.silenceWarning();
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
    serviceTypes.add(type);
    return exportPackageOf(type);
  }

  @Override
  public HostBuilder extensionPoint(Class<?> type) {
    if (!type.isInterface()
        || type.isAnnotation()
        || type.isSealed()
        || !Modifier.isPublic(type.getModifiers())) {
      throw new IllegalArgumentException(
          type.getName()
              + " cannot be an extension point. Name a public interface that add-ons can implement.");
    }
    exportPackageOf(type);
    extensionPoints.add(type);
    return this;
  }

  @Override
  public HostBuilder watch() {
    options.add(Host.Option.WATCH);
    return this;
  }

  @Override
  public HostBuilder repository(String address) {
    settings.put(LaunchProperties.REPOSITORY, requireNonNull(address));
    return this;
  }

  @Override
  public HostBuilder shippedAddons(Path folder) {
    settings.put(LaunchProperties.SHIPPED_ADDONS, folder.toAbsolutePath().toString());
    return this;
  }

  @Override
  public HostBuilder export(Class<?> member, String version) {
    if (member.getPackageName().isEmpty() || !isOnClassPath(member)) {
      throw new IllegalArgumentException(
          member.getName() + " must be in a package, on the same class path as Mortise.");
    }
    if (!member.getModule().isExported(member.getPackageName())) {
      throw new IllegalArgumentException(
          "Add-ons cannot use "
              + member.getName()
              + ". Add \"exports "
              + member.getPackageName()
              + ";\" to its module.");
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
    reports = Optional.of(listener);
    return this;
  }

  @Override
  public Mortise start() {
    return EmbeddedHost.translatingFailures(() -> start(options, Map.of()));
  }

  @Override
  public Started startInApplicationWindows() {
    var chosen =
        EnumSet.of(Host.Option.WINDOW, Host.Option.IN_APPLICATION_WINDOWS, Host.Option.WATCH);
    chosen.addAll(options);
    EmbeddedHost started =
        EmbeddedHost.translatingFailures(
            () ->
                start(
                    chosen,
                    Map.of(LaunchProperties.SHOWS_REPORTS, String.valueOf(reports.isEmpty()))));
    return new Started(started, started.windows());
  }

  @Override
  public int runCommandLine(String program, String... arguments) {
    return new ApplicationCommands(
            program,
            this::openProfile,
            (folder, chosen) ->
                launch(folder, chosen, Map.of(LaunchProperties.COMMAND, program), newLists()),
            new ApplicationTemplate(List.copyOf(extensionPoints), List.copyOf(serviceTypes)),
            Console.of(System.out, System.err))
        .run(List.of(arguments));
  }

  private EmbeddedHost start(Set<Host.Option> chosen, Map<String, String> more) {
    if (chosen.contains(Host.Option.WINDOW)
        && !chosen.contains(Host.Option.IN_APPLICATION_WINDOWS)) {
      DisplayCheck.require("");
    }
    List<ExtensionList> lists = newLists();
    Host host = launch(openProfile(), chosen, more, lists);
    try {
      return new EmbeddedHost(host, lists, reports.orElse(line -> System.err.println(line)));
    } catch (RuntimeException e) {
      host.session().runOutsideMainLoop(host::close);
      throw e;
    }
  }

  private Path openProfile() {
    return Profile.open(profile.orElseGet(() -> Profile.usualPlaceOf(name)));
  }

  private List<ExtensionList> newLists() {
    return extensionPoints.stream().map(ExtensionList::new).toList();
  }

  /** Starts the framework, and registers the program's objects. The session is not started yet. */
  private Host launch(
      Path folder, Set<Host.Option> given, Map<String, String> more, List<ExtensionList> lists) {
    var parts = EnumSet.copyOf(features);
    var chosen = new HashSet<>(given);
    if (chosen.contains(Host.Option.WINDOW)) {
      parts.add(Feature.INTERFACE);
    }
    if (!parts.contains(Feature.WORKBENCH)) {
      chosen.add(Host.Option.NO_DEFAULTS);
    }
    var packages = new LinkedHashMap<Class<?>, String>();
    members.forEach(
        (exported, member) -> packages.put(member, requireNonNull(versions.get(exported))));
    var all = new HashMap<>(settings);
    all.putAll(more);
    Set<String> leftOut =
        EnumSet.complementOf(parts).stream().flatMap(Feature::files).collect(toSet());
    BundleSource source =
        distribution
            .or(Distribution::search)
            .<BundleSource>map(unpacked -> new Distribution(unpacked, false))
            .orElseGet(() -> new RuntimeArtifacts(parts.stream().map(Feature::artifact).toList()));
    Host host =
        Host.launch(
            source,
            folder,
            chosen,
            new Application(name, leftOut, List.copyOf(bundles), packages, all));
    try {
      services.forEach(
          service -> host.register(service.interfaces(), service.instance(), service.properties()));
      lists.forEach(list -> host.register(List.of(ExtensionList.class.getName()), list, Map.of()));
      return host;
    } catch (RuntimeException e) {
      host.close();
      throw e;
    }
  }

  /** Add-ons have the packages of Java and of the API anyway. */
  private HostBuilder exportPackageOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
            || loader.equals(ClassLoader.getPlatformClassLoader())
            || type.getName().startsWith("mortise.api.")
        ? this
        : export(type, versions.getOrDefault(type.getPackageName(), "1.0.0"));
  }

  private static boolean isOnClassPath(Class<?> type) {
    try {
      return Class.forName(type.getName(), false, Felix.class.getClassLoader()).equals(type);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
