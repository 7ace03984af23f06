/** Reading and writing users' files safely, and the error for input that is refused. */
@NullMarked
package bell8.host.io;

import org.jspecify.annotations.NullMarked;
