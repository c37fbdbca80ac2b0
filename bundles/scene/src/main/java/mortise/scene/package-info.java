/** The scene's operators and its editor, written against the public API alone. */
@NullMarked
package mortise.scene;

import org.jspecify.annotations.NullMarked;
