/** Tests add-ons in a real host. Begin with {@link mortise.testkit.MortiseExtension}. */
@Export
@Version("1.0.0")
@NullMarked
package mortise.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
