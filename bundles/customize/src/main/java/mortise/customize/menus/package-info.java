/** Hiding panels and menu entries, and showing them again. */
@NullMarked
package mortise.customize.menus;

import org.jspecify.annotations.NullMarked;
