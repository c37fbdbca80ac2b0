/**
 * Puts add-ons into a program's own Swing windows. Begin with {@link
 * mortise.embed.swing.SwingHost#start}.
 */
@Export
@Version("1.0.0")
@NullMarked
package mortise.embed.swing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
