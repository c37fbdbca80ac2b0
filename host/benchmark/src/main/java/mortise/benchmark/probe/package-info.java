/** The add-on that gives a measured host its workloads. */
@NullMarked
package mortise.benchmark.probe;

import org.jspecify.annotations.NullMarked;
