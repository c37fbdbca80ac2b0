/** Reads the files that people install, builds bundles from them, and notices when they change. */
@NullMarked
package mortise.addons.source;

import org.jspecify.annotations.NullMarked;
