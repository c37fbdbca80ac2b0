/** What opens over a window: menus, pies, popovers, the search and dialogs. */
@NullMarked
package mortise.swing.popups;

import org.jspecify.annotations.NullMarked;
