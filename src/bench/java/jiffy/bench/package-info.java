/** The benchmarks. Each pairs Jiffy with its peer in the same run; docs/performance.md has the method. */
@NullMarked
package jiffy.bench;

import org.jspecify.annotations.NullMarked;
