/** FOCAL's three-word floating point: arithmetic, functions, input and output. */
@NullMarked
package bell8.focal.number;

import org.jspecify.annotations.NullMarked;
