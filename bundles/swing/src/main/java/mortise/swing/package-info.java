/** Windows, areas and keyboard input. Everything here runs on Swing's event thread. */
@NullMarked
package mortise.swing;

import org.jspecify.annotations.NullMarked;
