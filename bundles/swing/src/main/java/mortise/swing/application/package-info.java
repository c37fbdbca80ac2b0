/** Shows add-ons in an application's own windows, for {@code SwingHost}. */
@NullMarked
package mortise.swing.application;

import org.jspecify.annotations.NullMarked;
