package mortise.wm;

import java.util.List;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.ListStates;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Asks contributions what they declare, so that a mistake shows before they go live. */
public record Declarations(Registry registry, Keymaps keymaps) {
  /** Throws if one of them cannot give its properties or keys. */
  public void check(List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      Role<?> role = contribution.role();
      if (role.equals(Role.KEYMAP_ITEMS)) {
        keymaps.check(contribution);
      } else if (role.equals(Role.LIST)) {
        ListStates.schemaOf(contribution);
      } else if (List.of(Role.OPERATOR, Role.GROUP, Role.PREFERENCES).contains(role)) {
        registry.schemaOf(contribution);
      }
    }
  }
}
