package mortise.wm;

import java.util.List;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.ListStates;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/**
 * Asks contributions for their declarations, so that a mistake is found before the contributions
 * are put to use.
 */
public record Declarations(Registry registry, Keymaps keymaps) {
  /** Throws if any contribution fails to declare its properties or its keys. */
  public void check(List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      Role<?> role = contribution.role();
      if (role.equals(Role.KEYMAP_ITEMS)) {
        keymaps.check(contribution);
      } else if (role.equals(Role.LIST)) {
        ListStates.schemaOf(contribution);
      } else if (List.of(Role.OPERATOR, Role.GROUP, Role.PREFERENCES, Role.TOOL).contains(role)) {
        registry.schemaOf(contribution);
      }
    }
  }
}
