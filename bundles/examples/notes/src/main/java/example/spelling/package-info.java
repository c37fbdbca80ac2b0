/** An add-on for Notes. */
@NullMarked
package example.spelling;

import org.jspecify.annotations.NullMarked;
