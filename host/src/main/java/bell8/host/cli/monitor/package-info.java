/** The parts of {@code bell8 monitor}: its commands, and the terminal or script that gives them. */
@NullMarked
package bell8.host.cli.monitor;

import org.jspecify.annotations.NullMarked;
