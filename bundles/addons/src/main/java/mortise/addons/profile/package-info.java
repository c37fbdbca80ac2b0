/** What the profile remembers of each add-on. */
@NullMarked
package mortise.addons.profile;

import org.jspecify.annotations.NullMarked;
