/** The Info log, and the script that replays it. */
@NullMarked
package mortise.customize.log;

import org.jspecify.annotations.NullMarked;
