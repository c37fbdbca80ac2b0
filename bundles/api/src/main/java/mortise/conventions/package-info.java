/**
 * The rules that the API and the host share, such as how labels are made from Java names. Add-ons
 * cannot see this package.
 */
@Export
@NullMarked
package mortise.conventions;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
