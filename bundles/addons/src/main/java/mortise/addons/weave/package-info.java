/**
 * Rewrites the classes of add-ons as they load, so that their code can be stopped, and so that
 * libraries written for a plain class path work.
 */
@NullMarked
package mortise.addons.weave;

import org.jspecify.annotations.NullMarked;
