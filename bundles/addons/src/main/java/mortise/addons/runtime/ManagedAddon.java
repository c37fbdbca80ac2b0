package mortise.addons.runtime;

import mortise.addons.profile.Installation;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import org.jspecify.annotations.Nullable;

/** One installed add-on and how it stands in this host. Only the life cycle's thread uses it. */
public final class ManagedAddon {
  Installation installation;

  /**
   * Its record as this host last read or wrote it. It differs from what runs if another host's
   * update failed here.
   */
  @Nullable Installation seen;

  /** Why it is kept from running though it is enabled; else empty. */
  String hold = "";

  /** Null while it is disabled or has failed. */
  @Nullable LoadedAddon loaded;

  AddonState state = AddonState.DISABLED;
  String reason = "";

  /** Why its changed source did not replace what is installed. */
  String rejection = "";

  ManagedAddon(Installation installation) {
    this.installation = installation;
  }

  public Installation installation() {
    return installation;
  }

  /** The record as this host last read or wrote it, which need not be the one that runs. */
  public @Nullable Installation seen() {
    return seen;
  }

  public AddonState state() {
    return state;
  }

  /** Why the add-on is in its state, as a sentence; empty if that needs no explanation. */
  public String reason() {
    return reason;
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

  /** Whether its bundle has started and its contributions are live. */
  public boolean isLive() {
    return loaded != null && loaded.live;
  }

  /** Puts it in a state, for a reason given as the rest of a sentence. */
  void become(AddonState next, String why) {
    state = next;
    reason = Failures.sentence(why);
  }

  /** How it stands, as a sentence. */
  public String status() {
    return installation.description()
        + switch (state) {
          case ENABLED -> " is enabled.";
          case DISABLED -> (" is disabled. " + reason).stripTrailing();
          case WAITING -> " is waiting. " + reason;
          case FAILED -> " has failed. " + reason;
        };
  }
}
