/** The teletype and the paper-tape reader and punch, running on emulated time. */
@NullMarked
package bell8.emulator.device;

import org.jspecify.annotations.NullMarked;
