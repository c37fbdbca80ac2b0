/** The step of the build that prepares the distribution's JARs for a quick start. */
@NullMarked
package mortise.packaging;

import org.jspecify.annotations.NullMarked;
