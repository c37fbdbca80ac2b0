/** The editor {@code view3d}, with its menus, keys, navigation and selection. */
@NullMarked
package mortise.viewport;

import org.jspecify.annotations.NullMarked;
