/** The naming rules that the API and the host share. Add-ons cannot see this package. */
@Export
@NullMarked
package mortise.naming;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
