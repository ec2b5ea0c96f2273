/**
 * Internal. Counterexamples and models over free types, with SMT-LIB's meaning. {@code Examiner}
 * and what it uses are trusted; the rest proposes.
 */
@NullMarked
package nojunk.model.data;

import org.jspecify.annotations.NullMarked;
