/**
 * The Groovy interpreter and the objects that a script sees. Only plain data reaches a script, so a
 * script never keeps an add-on's class in memory.
 *
 * <p>Scripts can print the names of the public classes, and Groovy's error messages contain them,
 * so renaming one changes a script's output.
 */
@NullMarked
package mortise.scripting.groovy;

import org.jspecify.annotations.NullMarked;
