/**
 * Internal. Reads a matching-logic theory as a first-order theory of free types. It goes by the
 * shapes of the axioms alone, and shares no code with their generator. Verdicts rest on it.
 */
@NullMarked
package nojunk.logic.recognise;

import org.jspecify.annotations.NullMarked;
