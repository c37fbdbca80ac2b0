/** What the scene's API shares with its operators and editors, and does not export. */
@NullMarked
package mortise.scene.internal;

import org.jspecify.annotations.NullMarked;
