/** Paper-tape formats: BIN, RIM and text. */
@NullMarked
package bell8.emulator.tape;

import org.jspecify.annotations.NullMarked;
