/** Turns builds into installed add-ons, and keeps linked add-ons up to date with their sources. */
@NullMarked
package mortise.addons.install;

import org.jspecify.annotations.NullMarked;
