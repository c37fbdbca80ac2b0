package mortise.addons;

import java.nio.file.Path;
import mortise.addons.profile.Installation;
import mortise.addons.source.Description;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** One installed add-on and how it stands in this host. Only the life cycle's thread uses it. */
final class Slot {
  Installation installation;

  /** Its bundle; null while it is disabled or has failed. */
  @Nullable Bundle bundle;

  /** Whether the bundle has started and its contributions are live. */
  boolean live;

  AddonState state = AddonState.DISABLED;
  String reason = "";

  /** Why its changed source did not replace what is installed. */
  String rejection = "";

  Slot(Installation installation) {
    this.installation = installation;
  }

  String id() {
    return installation.id();
  }

  /** Puts it in a state, for a reason given as the rest of a sentence. */
  void become(AddonState next, String why) {
    state = next;
    reason = Messages.oneLine(why.startsWith("it") ? "I" + why.substring(1) : why);
  }

  /** How it stands, as a sentence. */
  String status() {
    return installation.description()
        + switch (state) {
          case ENABLED -> " is enabled.";
          case DISABLED -> " is disabled.";
          case WAITING -> " is waiting. " + reason;
          case FAILED -> " has failed. " + reason;
        };
  }

  AddonInfo info() {
    Description about = installation.description();
    return new Info(
        about.id(),
        about.name(),
        about.version(),
        about.category(),
        about.summary(),
        about.author(),
        state,
        reason.isEmpty() ? rejection : reason,
        installation.source().map(Path::toString).orElse(""));
  }

  private record Info(
      String id,
      String name,
      String version,
      String category,
      String description,
      String author,
      AddonState state,
      String reason,
      String source)
      implements AddonInfo {}
}
