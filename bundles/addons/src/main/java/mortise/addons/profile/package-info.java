/** The files in which the profile keeps its add-ons and what is known about them. */
@NullMarked
package mortise.addons.profile;

import org.jspecify.annotations.NullMarked;
