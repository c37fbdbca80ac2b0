package mortise.addons;

import mortise.addons.profile.Installation;
import mortise.api.addon.AddonState;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** One installed add-on and how it stands in this host. Only the life cycle's thread uses it. */
final class Slot {
  Installation installation;

  /**
   * Its record as this host last read or wrote it. It differs from what runs if another host's
   * update failed here.
   */
  @Nullable Installation seen;

  /** Why it is kept from running though it is enabled; else empty. */
  String hold = "";

  /** Null while it is disabled or has failed. */
  @Nullable Life life;

  AddonState state = AddonState.DISABLED;
  String reason = "";

  /** Why its changed source did not replace what is installed. */
  String rejection = "";

  Slot(Installation installation) {
    this.installation = installation;
  }

  /** The rest of a sentence as a sentence. */
  static String sentence(String rest) {
    return rest.isEmpty()
        ? rest
        : Messages.oneLine(
            rest.matches("(?s)(it|its|the) .*")
                ? Character.toUpperCase(rest.charAt(0)) + rest.substring(1)
                : rest);
  }

  String id() {
    return installation.id();
  }

  /** Whether its bundle has started and its contributions are live. */
  boolean isLive() {
    return life != null && life.live;
  }

  /** Puts it in a state, for a reason given as the rest of a sentence. */
  void become(AddonState next, String why) {
    state = next;
    reason = sentence(why);
  }

  /** How it stands, as a sentence. */
  String status() {
    return installation.description()
        + switch (state) {
          case ENABLED -> " is enabled.";
          case DISABLED -> (" is disabled. " + reason).stripTrailing();
          case WAITING -> " is waiting. " + reason;
          case FAILED -> " has failed. " + reason;
        };
  }
}
