/**
 * Fetches Maven artifacts as Maven does, with the user's settings, mirrors and local repository.
 */
@NullMarked
package mortise.resolver;

import org.jspecify.annotations.NullMarked;
