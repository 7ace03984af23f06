/** The processor and its memory: the readable definition of the machine. */
@NullMarked
package bell8.emulator.cpu;

import org.jspecify.annotations.NullMarked;
