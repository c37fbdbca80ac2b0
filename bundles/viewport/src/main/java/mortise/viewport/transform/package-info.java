/** Moves, rotates and scales the selection, by command or with the pointer. */
@NullMarked
package mortise.viewport.transform;

import org.jspecify.annotations.NullMarked;
