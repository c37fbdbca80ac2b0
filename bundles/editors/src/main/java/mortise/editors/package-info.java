/** The top bar and Preferences, written against the public API alone. */
@NullMarked
package mortise.editors;

import org.jspecify.annotations.NullMarked;
