/** Finds the mistakes in an add-on for {@code mortise addon check}. */
@NullMarked
package mortise.addons.check;

import org.jspecify.annotations.NullMarked;
