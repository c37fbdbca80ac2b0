/** What the add-ons of Notes may use. */
@NullMarked
package example.notes.api;

import org.jspecify.annotations.NullMarked;
