/** Processes, fixtures and figures, for any row. */
@NullMarked
package mortise.benchmark.rig;

import org.jspecify.annotations.NullMarked;
