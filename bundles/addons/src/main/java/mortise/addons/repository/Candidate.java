package mortise.addons.repository;

import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.AddonDescription;
import org.osgi.resource.Resource;

/** A version that a plan may choose: one that is installed, or one that is on offer. */
public sealed interface Candidate permits Candidate.Installed, Offer {
  AddonDescription description();

  Resource resource();

  /**
   * An installed add-on.
   *
   * @param running whether it is resolved now, and so must stay so
   */
  record Installed(InstallationWithJar withJar, Resource resource, boolean running)
      implements Candidate {
    @Override
    public AddonDescription description() {
      return withJar.installation().description();
    }

    /** Whether it follows a file or folder, and so is not a repository's to replace. */
    public boolean isLinked() {
      return withJar.installation().source().isPresent();
    }
  }
}
