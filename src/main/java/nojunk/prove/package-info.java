/**
 * Internal. Searches for proofs by induction and coinduction. It is not trusted: what it finds is a
 * derivation, each step of which a solver then checks.
 */
@NullMarked
package nojunk.prove;

import org.jspecify.annotations.NullMarked;
