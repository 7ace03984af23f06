/** Access to the PAL-8 and FOCAL sources packed in the jar. */
@NullMarked
package bell8.pal8;

import org.jspecify.annotations.NullMarked;
