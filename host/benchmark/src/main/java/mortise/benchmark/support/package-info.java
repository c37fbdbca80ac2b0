/** The processes, fixtures and figures that all rows use. */
@NullMarked
package mortise.benchmark.support;

import org.jspecify.annotations.NullMarked;
