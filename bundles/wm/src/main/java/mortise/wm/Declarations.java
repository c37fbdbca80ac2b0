package mortise.wm;

import java.util.List;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Asks contributions what they declare, so that a mistake shows before they go live. */
public final class Declarations {
  private Declarations() {}

  /** Throws if one of them cannot give its properties or keys. */
  public static void check(WindowManager host, List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      Role<?> role = contribution.role();
      if (role.equals(Role.KEYMAP_ITEMS)) {
        host.keymaps().check(contribution);
      } else if (List.of(Role.OPERATOR, Role.GROUP, Role.PREFERENCES, Role.LIST).contains(role)) {
        host.registry().schemaOf(contribution);
      }
    }
  }
}
