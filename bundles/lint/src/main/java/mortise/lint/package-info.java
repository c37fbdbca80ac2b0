/**
 * Checks of contributions that javac can make. This is no API: builds find it as an annotation
 * processor.
 */
@NullMarked
package mortise.lint;

import org.jspecify.annotations.NullMarked;
