/** Editors, panels, menus and the layout that they draw into. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
