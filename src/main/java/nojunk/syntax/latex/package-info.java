/** Internal. Writes theories as LaTeX. */
@NullMarked
package nojunk.syntax.latex;

import org.jspecify.annotations.NullMarked;
