/** Internal. SMT-LIB 2.6 and its TIP dialect, to a theory and back. */
@NullMarked
package nojunk.syntax.smtlib;

import org.jspecify.annotations.NullMarked;
