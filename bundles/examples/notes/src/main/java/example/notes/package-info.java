/** An application of its own on Mortise. */
@NullMarked
package example.notes;

import org.jspecify.annotations.NullMarked;
