/** Internal. The .mlt language: text to theory and back. */
@NullMarked
package nojunk.syntax.mlt;

import org.jspecify.annotations.NullMarked;
