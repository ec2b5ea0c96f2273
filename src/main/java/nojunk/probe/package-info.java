/**
 * Internal. Guesses where a many-sorted theory contradicts itself, by running its equations on
 * small values. Nothing here is trusted: a guess is only a choice of instances for a solver to
 * judge.
 */
@NullMarked
package nojunk.probe;

import org.jspecify.annotations.NullMarked;
