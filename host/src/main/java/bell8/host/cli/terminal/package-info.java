/** What the commands that take keys have in common: the terminal, and a pipe in its place. */
@NullMarked
package bell8.host.cli.terminal;

import org.jspecify.annotations.NullMarked;
