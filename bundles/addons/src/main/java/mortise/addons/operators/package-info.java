/**
 * The operators for add-ons, profiles and repositories. They hand their work to the life cycle's
 * thread or to a job.
 */
@NullMarked
package mortise.addons.operators;

import org.jspecify.annotations.NullMarked;
