/** Reads, calculates and formats numbers with units. */
@Export
@NullMarked
package mortise.data.number;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
