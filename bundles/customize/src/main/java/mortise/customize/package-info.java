/**
 * The features with which users make Mortise their own. They listen to the kernel, which does not
 * know them.
 */
@NullMarked
package mortise.customize;

import org.jspecify.annotations.NullMarked;
