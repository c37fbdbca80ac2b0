/** The shelf, which holds the user's own buttons and macros. */
@NullMarked
package mortise.customize.shelf;

import org.jspecify.annotations.NullMarked;
