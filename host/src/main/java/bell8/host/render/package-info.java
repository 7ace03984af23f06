/** Shaded pictures of volumes by ray casting, smoothed on the fly as Rajagopalan and Robb do. */
@NullMarked
package bell8.host.render;

import org.jspecify.annotations.NullMarked;
