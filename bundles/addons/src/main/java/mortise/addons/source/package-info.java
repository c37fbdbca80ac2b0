/** What people install: reading it, building it and noticing when it changes. */
@NullMarked
package mortise.addons.source;

import org.jspecify.annotations.NullMarked;
