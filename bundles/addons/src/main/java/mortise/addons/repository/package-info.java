/** OSGi repositories: their indexes, downloads from them, and the choice of what to install. */
@NullMarked
package mortise.addons.repository;

import org.jspecify.annotations.NullMarked;
