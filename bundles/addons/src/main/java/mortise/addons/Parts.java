package mortise.addons;

import java.util.List;
import java.util.stream.Stream;
import mortise.addons.profile.Bundled;
import mortise.addons.profile.DropFolder;
import mortise.addons.profile.Installations;
import mortise.addons.source.Builder;
import mortise.api.addon.AddonInfo;
import mortise.base.LaunchProperties;
import mortise.wm.WindowManager;
import org.osgi.framework.BundleContext;

/** The parts of the life cycle, put together. */
final class Parts {
  final WindowManager host;
  final Bundled bundled;
  final Workbench workbench;
  final Installations installations;
  final DropFolder dropFolder;
  final Supervisor supervisor;
  final Holds holds;
  final Builder builder;
  final Deployment deployment;
  final SourceSync sync;
  final Diagnosis diagnosis;

  Parts(WindowManager host, BundleContext context, Supervisor supervisor) {
    this.host = host;
    this.supervisor = supervisor;
    this.bundled =
        new Bundled(
            host.defaults().map(folder -> folder.resolve("addons")),
            supervisor.memo,
            host.reports()::warn);
    this.workbench = new Workbench(host, context, supervisor.bundles);
    this.installations =
        new Installations(host.profile(), bundled, supervisor.memo, host.reports()::warn);
    this.dropFolder = new DropFolder(host.profile());
    this.holds =
        new Holds(
            host.profile(),
            Boolean.parseBoolean(context.getProperty(LaunchProperties.SAFE_MODE)),
            host.reports()::warn);
    this.builder =
        new Builder(context.getDataFile("classpath").toPath(), supervisor.bundles::libraries);
    this.deployment = new Deployment(host, installations, supervisor, holds);
    this.sync = new SourceSync(deployment, builder, dropFolder, host.reports());
    this.diagnosis = new Diagnosis(host, supervisor);
  }

  List<AddonInfo> standings() {
    return Stream.concat(
            deployment.slots().values().stream(),
            host.defaults().stream().flatMap(given -> workbench.slots().stream()))
        .<AddonInfo>map(this::standingOf)
        .toList();
  }

  Standing standingOf(Slot slot) {
    return Standing.of(slot, isBundled(slot), diagnosis);
  }

  boolean isBundled(Slot slot) {
    return bundled.has(slot.installation) || workbench.slot(slot.id()).isPresent();
  }
}
