/** Views for main regions that consist of text: the Info log, the console and the text editor. */
@NullMarked
package mortise.swing.pages;

import org.jspecify.annotations.NullMarked;
