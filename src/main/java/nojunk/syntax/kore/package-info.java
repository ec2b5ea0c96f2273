/** Internal. Reads Kore, the language that K compiles to, into many-sorted definitions. */
@NullMarked
package nojunk.syntax.kore;

import org.jspecify.annotations.NullMarked;
