package mortise.addons.runtime;

import java.util.Optional;
import mortise.addons.profile.Installation;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import org.jspecify.annotations.Nullable;

/**
 * One installed add-on and its changing state in this host. Only the life cycle's thread uses it.
 */
public final class ManagedAddon {
  Installation installation;

  /**
   * The record as this host last read or wrote it. It differs from {@link #installation} if another
   * host's update failed to load here.
   */
  @Nullable Installation latestRecord;

  /** Why the add-on is kept from running although it is enabled; otherwise empty. */
  String heldOffReason = "";

  /** The loaded bundle; null while the add-on is disabled, has failed, or is about to be loaded. */
  @Nullable LoadedAddon loaded;

  AddonState state = AddonState.DISABLED;
  String reason = "";

  String rejection = "";
  Optional<ManagedAddon> provider = Optional.empty();

  ManagedAddon(Installation installation) {
    this.installation = installation;
  }

  public Installation installation() {
    return installation;
  }

  /** The record as this host last read or wrote it, which need not be the one that runs. */
  public @Nullable Installation latestRecord() {
    return latestRecord;
  }

  public AddonState state() {
    return state;
  }

  /** Why the add-on is in its state, as a sentence; empty if that needs no explanation. */
  public String reason() {
    return reason;
  }

  /** The disabled add-on that this one is waiting for, if there is one. */
  public Optional<ManagedAddon> provider() {
    return provider;
  }

  /** Why the latest update was not loaded, as a sentence; empty if it was. */
  public String rejection() {
    return rejection;
  }

  public void setRejection(String rejection) {
    this.rejection = rejection;
  }

  public String id() {
    return installation.id();
  }

  /** Whether the add-on's bundle has started and its contributions are live. */
  public boolean isLive() {
    return loaded != null && loaded.live;
  }

  /** Sets the state, with a {@linkplain Failures cause} that may be empty. */
  void setState(AddonState next, String why) {
    state = next;
    provider = Optional.empty();
    reason = Failures.sentence(why);
  }

  /** The add-on's name, state and reason, as a message for the user. */
  public String status() {
    return installation.description()
        + switch (state) {
          case ENABLED -> (" is enabled. " + reason).stripTrailing();
          case DISABLED -> (" is disabled. " + reason).stripTrailing();
          case WAITING -> " is waiting. " + reason;
          case FAILED -> " has failed. " + reason;
        };
  }
}
