/**
 * Importing and exporting OBJ and STL. Readers and writers run in jobs, and fail with the rest of a
 * sentence.
 */
@NullMarked
package mortise.meshio;

import org.jspecify.annotations.NullMarked;
