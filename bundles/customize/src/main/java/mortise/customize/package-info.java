/**
 * The features with which users customise Mortise. They listen to the kernel, which does not depend
 * on them.
 */
@NullMarked
package mortise.customize;

import org.jspecify.annotations.NullMarked;
