/**
 * The life cycle of add-ons. It runs on a thread of its own, which the main loop never waits for.
 */
@NullMarked
package mortise.addons;

import org.jspecify.annotations.NullMarked;
