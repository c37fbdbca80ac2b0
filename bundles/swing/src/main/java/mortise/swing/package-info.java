/**
 * Shows windows and areas with Swing, and passes keyboard and mouse input to the kernel. Everything
 * here runs on Swing's event thread.
 *
 * <p>Each package of this bundle uses only those before it in this order: {@code look}, {@code
 * widgets}, {@code popups}, {@code pages}, and then this one.
 */
@NullMarked
package mortise.swing;

import org.jspecify.annotations.NullMarked;
