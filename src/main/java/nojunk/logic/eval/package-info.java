/**
 * Internal. Fast evaluation of terms over free types, on sample values and on values that are
 * chosen as they are needed. It guesses and is not trusted: no verdict rests on it.
 */
@NullMarked
package nojunk.logic.eval;

import org.jspecify.annotations.NullMarked;
