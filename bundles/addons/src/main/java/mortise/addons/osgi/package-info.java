/** Add-ons as bundles in the framework, and its answers in plain words. */
@NullMarked
package mortise.addons.osgi;

import org.jspecify.annotations.NullMarked;
