/**
 * Internal. Counterexamples and models over free types, with SMT-LIB's meaning. Only {@code
 * Structure}, {@code Node}, {@code Graph}, {@code Evaluation}, {@code Equality}, {@code Cases} and
 * {@code Examiner} are trusted; the rest proposes.
 */
@NullMarked
package nojunk.model.data;

import org.jspecify.annotations.NullMarked;
