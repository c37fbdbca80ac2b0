/** Starts Mortise inside a Java program. Begin with {@link mortise.embed.Mortise#builder}. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
