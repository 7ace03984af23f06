/** The PAL-8 assembler and disassembler. */
@NullMarked
package bell8.emulator.pal;

import org.jspecify.annotations.NullMarked;
