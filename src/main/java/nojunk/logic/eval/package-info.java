/**
 * Internal. Fast evaluation of terms over free types, on sample values and on values that are
 * chosen as they are needed. It only guesses: no verdict rests on more than {@code Domains}.
 */
@NullMarked
package nojunk.logic.eval;

import org.jspecify.annotations.NullMarked;
