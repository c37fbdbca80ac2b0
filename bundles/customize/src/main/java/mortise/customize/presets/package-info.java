/** Saving, applying and removing presets. */
@NullMarked
package mortise.customize.presets;

import org.jspecify.annotations.NullMarked;
