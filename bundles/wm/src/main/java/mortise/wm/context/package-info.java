/** The contexts that the host passes to an add-on's callbacks. */
@NullMarked
package mortise.wm.context;

import org.jspecify.annotations.NullMarked;
