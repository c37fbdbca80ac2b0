/** A depth-buffered software renderer. It needs no display. */
@NullMarked
package mortise.viewport.render;

import org.jspecify.annotations.NullMarked;
