/** Perona and Malik's anisotropic diffusion. */
@NullMarked
package bell8.host.method.diffusion;

import org.jspecify.annotations.NullMarked;
