/** The launcher: the command line, and the Felix framework that it starts. */
@NullMarked
package mortise.host;

import org.jspecify.annotations.NullMarked;
