/** Runs the method's steps as PAL-8 routines on the emulated PDP-8/E, and checks every pixel. */
@NullMarked
package bell8.host.bridge;

import org.jspecify.annotations.NullMarked;
