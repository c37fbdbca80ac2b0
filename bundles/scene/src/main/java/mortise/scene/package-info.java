/** The scene's operators and editors. They use only the public API. */
@NullMarked
package mortise.scene;

import org.jspecify.annotations.NullMarked;
