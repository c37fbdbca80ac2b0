/** Starts Apache Felix with a distribution's bundles. This is no API. */
@NullMarked
package mortise.launch;

import org.jspecify.annotations.NullMarked;
