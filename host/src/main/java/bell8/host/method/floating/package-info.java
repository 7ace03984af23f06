/** The float engine: every step on real numbers, with no rounding and no clipping. */
@NullMarked
package bell8.host.method.floating;

import org.jspecify.annotations.NullMarked;
