/**
 * Checks contributions at compile time. This package is not API: builds find it as an annotation
 * processor.
 */
@NullMarked
package mortise.lint;

import org.jspecify.annotations.NullMarked;
