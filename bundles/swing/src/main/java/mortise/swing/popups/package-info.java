/** Everything that opens over a window: menus, pie menus, popovers, the search box and dialogs. */
@NullMarked
package mortise.swing.popups;

import org.jspecify.annotations.NullMarked;
