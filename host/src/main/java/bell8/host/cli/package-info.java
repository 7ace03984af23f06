/** The command line: the only package that prints or exits. */
@NullMarked
package bell8.host.cli;

import org.jspecify.annotations.NullMarked;
