/**
 * Swing components for the widgets of layout trees. The components are updated in place, so the
 * focus and the caret survive a redraw.
 */
@NullMarked
package mortise.swing.widgets;

import org.jspecify.annotations.NullMarked;
