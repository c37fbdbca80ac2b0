package mortise.addons.repository;

import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.AddonDescription;
import org.osgi.resource.Resource;

/** A version that a plan may choose: one that is installed, or one that a repository offers. */
public sealed interface Candidate permits Candidate.Installed, Offer {
  AddonDescription description();

  Resource resource();

  /**
   * An installed add-on.
   *
   * @param running whether the add-on runs now, in which case a plan must keep it resolvable
   */
  record Installed(InstallationWithJar withJar, Resource resource, boolean running)
      implements Candidate {
    @Override
    public AddonDescription description() {
      return withJar.installation().description();
    }

    /**
     * Whether the add-on is linked to a file or folder, in which case no repository may replace it.
     */
    public boolean isLinked() {
      return withJar.installation().source().isPresent();
    }
  }
}
