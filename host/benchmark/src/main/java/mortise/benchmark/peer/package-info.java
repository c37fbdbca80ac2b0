/** Runs the programs that Mortise is compared with: Blender and PF4J. */
@NullMarked
package mortise.benchmark.peer;

import org.jspecify.annotations.NullMarked;
