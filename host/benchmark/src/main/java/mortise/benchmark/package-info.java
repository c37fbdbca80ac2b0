/** Measures Mortise beside its peers, and prints a table. */
@NullMarked
package mortise.benchmark;

import org.jspecify.annotations.NullMarked;
