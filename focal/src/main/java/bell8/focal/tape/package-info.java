/** A user's copy of DEC's FOCAL,1969, run on the emulated CPU with our FADC and FRAN8 over it. */
@NullMarked
package bell8.focal.tape;

import org.jspecify.annotations.NullMarked;
