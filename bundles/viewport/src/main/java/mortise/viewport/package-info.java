/** The editor {@code view3d}: its menus, keys, navigation and selecting. */
@NullMarked
package mortise.viewport;

import org.jspecify.annotations.NullMarked;
