/** FOCAL's lines, commands and expressions, and the parser that reads each one once. */
@NullMarked
package bell8.focal.syntax;

import org.jspecify.annotations.NullMarked;
