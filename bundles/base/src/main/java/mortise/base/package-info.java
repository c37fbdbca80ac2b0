/**
 * What the launcher and the bundles share. It lies on the class path and is hidden from add-ons.
 */
@Export
@NullMarked
package mortise.base;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
