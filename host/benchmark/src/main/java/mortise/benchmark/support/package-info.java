/** Processes, fixtures and figures, for any row. */
@NullMarked
package mortise.benchmark.support;

import org.jspecify.annotations.NullMarked;
