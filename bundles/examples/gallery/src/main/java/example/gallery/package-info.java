/** The Widget Gallery add-on. */
@NullMarked
package example.gallery;

import org.jspecify.annotations.NullMarked;
