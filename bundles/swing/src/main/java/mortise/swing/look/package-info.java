/** The basics that all views share: themes, fonts, icons, plain text, painting and key strokes. */
@NullMarked
package mortise.swing.look;

import org.jspecify.annotations.NullMarked;
