/** What the pages of the shelf and the keymap editor share. */
@NullMarked
package mortise.customize.page;

import org.jspecify.annotations.NullMarked;
