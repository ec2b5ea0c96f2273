/** Internal. SMT terms and scripts as plain values. */
@NullMarked
package nojunk.smt;

import org.jspecify.annotations.NullMarked;
