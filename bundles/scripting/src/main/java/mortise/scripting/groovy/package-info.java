/**
 * The Groovy interpreter and the objects that a script sees. Only plain data reaches a script, so a
 * script never keeps an add-on's class in memory.
 */
@NullMarked
package mortise.scripting.groovy;

import org.jspecify.annotations.NullMarked;
