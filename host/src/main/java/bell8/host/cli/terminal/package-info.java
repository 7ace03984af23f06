/** What the commands share in talking to people: the terminal, a pipe in its place, and wording. */
@NullMarked
package bell8.host.cli.terminal;

import org.jspecify.annotations.NullMarked;
