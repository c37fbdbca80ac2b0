/** Operators, the only way to change anything. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.operator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
