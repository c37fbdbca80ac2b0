/** What JMH measures, in a host that is embedded in its process. */
@NullMarked
package mortise.benchmark.jmh;

import org.jspecify.annotations.NullMarked;
