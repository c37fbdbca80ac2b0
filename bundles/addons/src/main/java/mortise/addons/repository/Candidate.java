package mortise.addons.repository;

import mortise.addons.profile.Parcel;
import mortise.addons.source.Description;
import org.osgi.resource.Resource;

/** A version that a plan may choose: one that is installed, or one that is on offer. */
public sealed interface Candidate permits Candidate.Installed, Offer {
  Description description();

  Resource resource();

  /**
   * An installed add-on.
   *
   * @param running whether it is resolved now, and so must stay so
   */
  record Installed(Parcel parcel, Resource resource, boolean running) implements Candidate {
    @Override
    public Description description() {
      return parcel.installation().description();
    }

    /** Whether it follows a file or folder, and so is not a repository's to replace. */
    public boolean isLinked() {
      return parcel.installation().source().isPresent();
    }
  }
}
