package mortise.addons.runtime;

import java.util.List;
import java.util.stream.Stream;
import mortise.addons.profile.BundledAddons;
import mortise.api.addon.AddonInfo;
import mortise.wm.loop.MainLoop;
import mortise.wm.state.InstalledAddons;

/** Makes the main loop's view of the add-ons, and hands that view to the kernel. */
public final class AddonSnapshots {
  private final MainLoop loop;
  private final InstalledAddons published;
  private final Deployment deployment;
  private final BundledAddons bundled;
  private final OptionalBundles optionalBundles;
  private final boolean listsOptionalBundles;
  private final Diagnosis diagnosis;

  public AddonSnapshots(
      MainLoop loop,
      InstalledAddons published,
      Deployment deployment,
      BundledAddons bundled,
      OptionalBundles optionalBundles,
      boolean listsOptionalBundles,
      Diagnosis diagnosis) {
    this.loop = loop;
    this.published = published;
    this.deployment = deployment;
    this.bundled = bundled;
    this.optionalBundles = optionalBundles;
    this.listsOptionalBundles = listsOptionalBundles;
    this.diagnosis = diagnosis;
  }

  /** The installed add-ons in the order of their ids, followed by the optional built-in bundles. */
  public List<AddonInfo> all() {
    return Stream.concat(
            deployment.addons().values().stream(),
            listsOptionalBundles ? optionalBundles.all().stream() : Stream.empty())
        .<AddonInfo>map(this::of)
        .toList();
  }

  public AddonSnapshot of(ManagedAddon managed) {
    return AddonSnapshot.of(managed, isBundled(managed), diagnosis);
  }

  /** Whether an add-on comes with Mortise, as a bundled JAR or as an optional built-in bundle. */
  public boolean isBundled(ManagedAddon managed) {
    return bundled.has(managed.installation) || optionalBundles.find(managed.id()).isPresent();
  }

  /**
   * Gives the kernel the present state of all add-ons, and waits until the main loop has taken it.
   */
  public void publish() {
    List<AddonInfo> addons = all();
    loop.run(() -> published.replace(addons));
  }

  /**
   * Shows one add-on as failed before the life cycle has unloaded it. Call this on the main loop.
   */
  public void publishFailure(String id, String cause) {
    published.replace(
        published.all().stream()
            .map(addon -> addon.id().equals(id) ? ((AddonSnapshot) addon).failed(cause) : addon)
            .toList());
  }

  /**
   * The builds that had a {@link LoadedAddon} when the add-ons were last published. Any thread may
   * call this.
   */
  public List<String> loadedBuilds() {
    return loop.call(published::all).stream()
        .flatMap(addon -> ((AddonSnapshot) addon).loaded().stream())
        .map(loaded -> loaded.installation.build())
        .toList();
  }
}
