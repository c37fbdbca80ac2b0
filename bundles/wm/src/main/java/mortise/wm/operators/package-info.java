/** The operators that every Mortise application has, and their base class. */
@Export
@NullMarked
package mortise.wm.operators;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
