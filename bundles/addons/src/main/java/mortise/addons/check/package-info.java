/** Finds what is wrong with an add-on that is being tried. */
@NullMarked
package mortise.addons.check;

import org.jspecify.annotations.NullMarked;
