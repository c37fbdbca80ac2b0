/**
 * What rewritten classes call, and reach through boot delegation. Most of it makes code that was
 * written for a plain class path work in an add-on.
 */
@Export
@NullMarked
package mortise.woven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
