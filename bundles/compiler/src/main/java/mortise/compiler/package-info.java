/** From Java source to a bundle. Nothing here loads until an add-on is built or inspected. */
@Export
@NullMarked
package mortise.compiler;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
