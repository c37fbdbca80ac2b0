/**
 * Builds the parts of the life cycle and runs them on a thread of their own. That thread may wait
 * for the main loop, but the main loop never waits for it.
 */
@NullMarked
package mortise.addons.lifecycle;

import org.jspecify.annotations.NullMarked;
