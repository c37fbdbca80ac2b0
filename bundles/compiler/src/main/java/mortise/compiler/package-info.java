/**
 * Compiles Java source into a bundle. No class here is loaded until an add-on is built or
 * inspected.
 */
@Export
@NullMarked
package mortise.compiler;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
