/** The PDP-8/E put together: start at {@link bell8.emulator.Pdp8}. */
@NullMarked
package bell8.emulator;

import org.jspecify.annotations.NullMarked;
