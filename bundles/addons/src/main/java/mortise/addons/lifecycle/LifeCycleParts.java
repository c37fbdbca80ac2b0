package mortise.addons.lifecycle;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import mortise.addons.check.LiveInspection;
import mortise.addons.install.LibraryDownloads;
import mortise.addons.install.SourceSync;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.profile.AddonFolder;
import mortise.addons.profile.BundledAddons;
import mortise.addons.profile.Installations;
import mortise.addons.request.AddonCheck;
import mortise.addons.request.AddonListings;
import mortise.addons.request.AddonRequests;
import mortise.addons.request.FaultSearch;
import mortise.addons.request.ProfileTransfer;
import mortise.addons.request.ProjectFile;
import mortise.addons.runtime.AddonSnapshots;
import mortise.addons.runtime.BundleSupervisor;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.Diagnosis;
import mortise.addons.runtime.HeldOffAddons;
import mortise.addons.runtime.LoadedAddon;
import mortise.addons.runtime.OptionalBundles;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.PlainJars;
import mortise.base.LaunchProperties;
import mortise.wm.WindowManager;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import mortise.wm.state.Preferences;
import mortise.woven.DataFolders;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Builds the parts of the life cycle, and gives each the parts of the kernel that it uses. */
public final class LifeCycleParts {
  private final Path profile;
  private final MainLoop loop;
  private final Reports reports;
  private final Preferences preferences;
  private final BundleSupervisor supervisor;
  private final OptionalBundles optionalBundles;
  private final Installations installations;
  private final HeldOffAddons heldOff;
  private final AddonBuilder builder;
  private final Deployment deployment;
  private final AddonFolder addonFolder;
  private final SourceSync sync;
  private final Diagnosis diagnosis;
  private final AddonSnapshots snapshots;
  private final FaultSearch faultSearch;
  private final LiveInspection liveInspection;

  LifeCycleParts(
      WindowManager host,
      BundleContext context,
      ServiceComponentRuntime runtime,
      Executor lifeCycle,
      BiConsumer<LoadedAddon, String> onFailureInUse) {
    profile = host.profile();
    loop = host.loop();
    reports = host.reports();
    preferences = host.preferences();
    Registry registry = host.registry();
    boolean hasWindow = host.display().isPresent();
    boolean safeMode = Boolean.parseBoolean(context.getProperty(LaunchProperties.SAFE_MODE));
    supervisor =
        new BundleSupervisor(
            profile,
            hasWindow,
            loop,
            registry,
            host.declarations(),
            preferences,
            reports,
            context,
            runtime,
            host.components(),
            lifeCycle,
            onFailureInUse);
    AddonBundles bundles = supervisor.bundles();
    builder =
        new AddonBuilder(
            context.getDataFile("classpath").toPath(),
            new PlainJars(supervisor.extensions().typeNames()),
            bundles::libraries,
            new LibraryDownloads(host.components(), loop, preferences, host.jobs())::fetch,
            reports::warn);
    var bundled =
        new BundledAddons(
            host.defaults().map(folder -> folder.resolve("addons")),
            supervisor.cache(),
            reports::warn);
    Optional.ofNullable(context.getProperty(LaunchProperties.SHIPPED_ADDONS))
        .ifPresent(folder -> bundled.addShipped(Path.of(folder), builder, reports::warn));
    addonFolder = new AddonFolder(profile);
    diagnosis = new Diagnosis(loop, registry, host.drawing(), reports, supervisor);
    optionalBundles = new OptionalBundles(profile, loop, registry, reports, context, bundles);
    installations = new Installations(profile, bundled, supervisor.cache(), reports::warn);
    heldOff = new HeldOffAddons(profile, safeMode, reports::warn);

    deployment =
        new Deployment(loop, registry, reports, hasWindow, installations, supervisor, heldOff);
    sync = new SourceSync(deployment, builder, bundles::addonLibraryIds, addonFolder, reports);
    snapshots =
        new AddonSnapshots(
            loop,
            host.addons(),
            deployment,
            bundled,
            optionalBundles,
            host.defaults().isPresent(),
            diagnosis);
    faultSearch =
        new FaultSearch(
            loop, reports, host.display(), host.contexts(), deployment, installations, heldOff);
    liveInspection =
        new LiveInspection(
            registry,
            host.drawing(),
            host.locations(),
            host.keymaps(),
            host.keymapDescriptions(),
            host.calls(),
            host.polls(),
            host.screenshotRenderer());
  }

  /** Creates a check, which collects the findings of one run. */
  public AddonCheck newCheck() {
    return new AddonCheck(
        loop, reports, builder, deployment, snapshots, supervisor, liveInspection);
  }

  public ProjectFile projectFile() {
    return new ProjectFile(builder, reports);
  }

  public Path profile() {
    return profile;
  }

  public Reports reports() {
    return reports;
  }

  public Preferences preferences() {
    return preferences;
  }

  public BundleSupervisor supervisor() {
    return supervisor;
  }

  OptionalBundles optionalBundles() {
    return optionalBundles;
  }

  public Installations installations() {
    return installations;
  }

  public HeldOffAddons heldOff() {
    return heldOff;
  }

  AddonBuilder builder() {
    return builder;
  }

  public Deployment deployment() {
    return deployment;
  }

  SourceSync sync() {
    return sync;
  }

  AddonSnapshots snapshots() {
    return snapshots;
  }

  public AddonRequests requests() {
    return new AddonRequests(
        loop,
        reports,
        preferences,
        new DataFolders(profile),
        deployment,
        installations,
        optionalBundles,
        snapshots,
        heldOff,
        supervisor.crashMarkers(),
        builder,
        addonFolder,
        sync);
  }

  public AddonListings listings() {
    return new AddonListings(loop, reports, deployment, snapshots, diagnosis, supervisor.leaks());
  }

  public ProfileTransfer transfer() {
    return new ProfileTransfer(
        loop,
        reports,
        preferences,
        deployment,
        installations,
        optionalBundles,
        snapshots,
        requests());
  }

  public FaultSearch faultSearch() {
    return faultSearch;
  }
}
