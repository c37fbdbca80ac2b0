package mortise.addons;

import java.util.List;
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
    this.installations = new Installations(host.profile(), host.reports()::warn);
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
    return deployment.slots().values().stream()
        .<AddonInfo>map(slot -> Standing.of(slot, diagnosis))
        .toList();
  }
}
