/**
 * Handles add-ons as bundles in the OSGi framework, and explains the framework's failures in plain
 * words.
 */
@NullMarked
package mortise.addons.osgi;

import org.jspecify.annotations.NullMarked;
