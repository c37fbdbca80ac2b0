/** The benchmarks that JMH runs, on a host that is embedded in JMH's process. */
@NullMarked
package mortise.benchmark.jmh;

import org.jspecify.annotations.NullMarked;
