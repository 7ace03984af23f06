/** Signals, images and volumes in memory: as real numbers, and as the PDP-8's 12-bit words. */
@NullMarked
package bell8.host.image;

import org.jspecify.annotations.NullMarked;
