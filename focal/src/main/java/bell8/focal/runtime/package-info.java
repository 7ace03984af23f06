/** The FOCAL interpreter, whose public face is {@link bell8.focal.runtime.Focal}. */
@NullMarked
package bell8.focal.runtime;

import org.jspecify.annotations.NullMarked;
