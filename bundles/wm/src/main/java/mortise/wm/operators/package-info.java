/** The operators that every Mortise application has. */
@NullMarked
package mortise.wm.operators;

import org.jspecify.annotations.NullMarked;
