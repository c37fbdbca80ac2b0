/** The keymap editor and its operators. */
@NullMarked
package mortise.customize.keys;

import org.jspecify.annotations.NullMarked;
