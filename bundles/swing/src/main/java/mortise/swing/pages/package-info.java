/** Main regions that are text: the log, the console and the text editor. */
@NullMarked
package mortise.swing.pages;

import org.jspecify.annotations.NullMarked;
