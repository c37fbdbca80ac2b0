/** Themes, icons, text and keys as Swing has them. */
@NullMarked
package mortise.swing.look;

import org.jspecify.annotations.NullMarked;
