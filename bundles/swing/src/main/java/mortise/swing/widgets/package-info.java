/**
 * Live components for layout trees. They are updated in place, so focus and caret survive a redraw.
 */
@NullMarked
package mortise.swing.widgets;

import org.jspecify.annotations.NullMarked;
