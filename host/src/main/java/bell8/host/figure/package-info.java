/** Pictures of images, signals and volumes, with axes and scales, and the page that holds them. */
@NullMarked
package bell8.host.figure;

import org.jspecify.annotations.NullMarked;
