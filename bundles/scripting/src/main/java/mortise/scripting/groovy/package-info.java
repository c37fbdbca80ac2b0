/**
 * What runs a script, and what the script sees. Only plain data reaches it, so it never holds an
 * add-on's class.
 */
@NullMarked
package mortise.scripting.groovy;

import org.jspecify.annotations.NullMarked;
