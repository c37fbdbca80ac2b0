/**
 * Running scripts, the console and the text editor. Nothing here loads Groovy until a script runs.
 */
@NullMarked
package mortise.scripting;

import org.jspecify.annotations.NullMarked;
