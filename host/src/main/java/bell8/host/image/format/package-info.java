/** Reads and writes image files, leaving every count as it is stored. Start at ImageFiles. */
@NullMarked
package bell8.host.image.format;

import org.jspecify.annotations.NullMarked;
