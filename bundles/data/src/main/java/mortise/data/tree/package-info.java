/**
 * The host's data as one immutable tree, with transactions, patches and an undo history. Nothing
 * here knows the properties that add-ons declare.
 */
@Export
@NullMarked
package mortise.data.tree;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
