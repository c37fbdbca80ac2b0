/** Starts Apache Felix with a distribution's bundles. This package is not API. */
@NullMarked
package mortise.launch;

import org.jspecify.annotations.NullMarked;
