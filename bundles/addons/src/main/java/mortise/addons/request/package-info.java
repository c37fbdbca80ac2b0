/** Carries out what users ask of add-ons, on the life cycle's thread, and reports the result. */
@NullMarked
package mortise.addons.request;

import org.jspecify.annotations.NullMarked;
