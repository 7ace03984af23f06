/** Multiscale edge-preserving smoothing: B-spline smoothings, blended by edge separation. */
@NullMarked
package bell8.host.method.multiscale;

import org.jspecify.annotations.NullMarked;
