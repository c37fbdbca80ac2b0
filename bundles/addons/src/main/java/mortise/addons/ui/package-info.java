/**
 * The page of Preferences for repositories, and the notice in the top bar that add-ons are held
 * off.
 */
@NullMarked
package mortise.addons.ui;

import org.jspecify.annotations.NullMarked;
