package mortise.addons.install;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.runtime.StagedUpdate;
import mortise.api.context.MortiseException;

/** Installs builds under the ids that the {@link ReplacementRules} give them. */
public final class Installer {
  private final Deployment deployment;
  private final Consumer<InstallationWithJar> beforeStart;

  /**
   * Creates an installer.
   *
   * @param beforeStart receives each new version before any of them is started
   */
  public Installer(Deployment deployment, Consumer<InstallationWithJar> beforeStart) {
    this.deployment = deployment;
    this.beforeStart = beforeStart;
  }

  /**
   * Installs all of the builds or none. If replacing a library would leave a running add-on
   * unresolved, the new version is installed beside the old one instead.
   */
  public List<ManagedAddon> install(List<InstallRequest> requests) throws IOException {
    List<InstallationWithJar> replacing = rules().assignIds(requests, true);
    try {
      return put(replacing);
    } catch (MortiseException e) {
      List<InstallationWithJar> beside = rules().assignIds(requests, false);
      if (!(e.getCause() instanceof StagedUpdate.UnresolvedDependent)
          || idsOf(beside).equals(idsOf(replacing))) {
        throw e;
      }
      return put(beside);
    }
  }

  /** The rules as they apply to what is installed now. */
  ReplacementRules rules() {
    return new ReplacementRules(
        deployment.addons().values().stream().map(ManagedAddon::installation).toList());
  }

  private List<ManagedAddon> put(List<InstallationWithJar> batch) throws IOException {
    batch.forEach(beforeStart);
    return deployment.deploy(batch);
  }

  private static List<String> idsOf(List<InstallationWithJar> batch) {
    return batch.stream().map(InstallationWithJar::id).toList();
  }
}
