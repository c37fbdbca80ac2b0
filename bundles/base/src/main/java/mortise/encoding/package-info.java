/** Judges text that is not UTF-8. A bundle that needs this package embeds it. */
@NullMarked
package mortise.encoding;

import org.jspecify.annotations.NullMarked;
