/** The report's appendix: the extrema of the fitted quadratic. */
@NullMarked
package bell8.host.method.peaks;

import org.jspecify.annotations.NullMarked;
