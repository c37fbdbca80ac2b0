/** Lets an add-on put Swing components of its own, such as a chart or a table, into a layout. */
@Export
@Version("1.0.0")
@NullMarked
package mortise.api.swing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
