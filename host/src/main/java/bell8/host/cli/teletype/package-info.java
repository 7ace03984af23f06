/** The console of {@code bell8 run}: keys in, paper out, and the pace of the machine. */
@NullMarked
package bell8.host.cli.teletype;

import org.jspecify.annotations.NullMarked;
