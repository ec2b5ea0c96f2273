/** Internal. Patterns, theories, each axiom's origin, and the finite evaluator. */
@NullMarked
package nojunk.logic;

import org.jspecify.annotations.NullMarked;
