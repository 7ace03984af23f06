/** The two Oak Ridge papers' experiments, run again on the emulated PDP-8/E. */
@NullMarked
package bell8.host.experiment;

import org.jspecify.annotations.NullMarked;
