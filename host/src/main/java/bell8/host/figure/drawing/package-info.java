/** Lines, shapes, bitmaps and text, laid out once and written as SVG or PNG. */
@NullMarked
package bell8.host.figure.drawing;

import org.jspecify.annotations.NullMarked;
