/** The scene's operators and editors. They use only the public API, and one hidden property. */
@NullMarked
package mortise.scene;

import org.jspecify.annotations.NullMarked;
