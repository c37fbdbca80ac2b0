/**
 * The add-ons in this host: their state, and the starting, replacing and stopping of their bundles.
 * Unless a class says otherwise, only the life cycle's thread uses it.
 */
@NullMarked
package mortise.addons.runtime;

import org.jspecify.annotations.NullMarked;
