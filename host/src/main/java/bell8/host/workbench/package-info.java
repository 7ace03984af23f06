/**
 * The workbench: one web page on the emulated machine. {@link bell8.host.workbench.Workbench}
 * listens, {@code Guard} turns strangers away, {@code Routes} maps each request onto the {@code
 * Bench}, and the page draws the bench's {@code State}.
 */
@NullMarked
package bell8.host.workbench;

import org.jspecify.annotations.NullMarked;
