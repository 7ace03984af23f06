/** The 1976 method: least-squares fits, their tables, the steps, and the exact reference. */
@NullMarked
package bell8.host.method;

import org.jspecify.annotations.NullMarked;
