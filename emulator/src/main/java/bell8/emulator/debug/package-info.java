/** The debugger and the profiler. They print nothing. */
@NullMarked
package bell8.emulator.debug;

import org.jspecify.annotations.NullMarked;
