/** The workloads. Each checks what it did. */
@NullMarked
package mortise.benchmark.rows;

import org.jspecify.annotations.NullMarked;
