/** The random-number generator that stands in for DECUS FOCAL8-150. */
@NullMarked
package bell8.focal.random;

import org.jspecify.annotations.NullMarked;
