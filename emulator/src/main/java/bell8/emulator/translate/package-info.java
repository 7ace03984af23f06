/** Turns hot PDP-8 code into JVM bytecode, with results identical to the interpreter's. */
@NullMarked
package bell8.emulator.translate;

import org.jspecify.annotations.NullMarked;
