/**
 * Typed access to the tree: the schemas that add-ons declare, the cursors that read and write
 * properties, and the paths by which commands name values.
 */
@Export
@NullMarked
package mortise.data.property;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
