/**
 * Imports and exports OBJ and STL. Readers and writers run in jobs. Their exception messages start
 * in lower case, because the operator puts "Cannot import FILE: " or the like before them.
 */
@NullMarked
package mortise.meshio;

import org.jspecify.annotations.NullMarked;
