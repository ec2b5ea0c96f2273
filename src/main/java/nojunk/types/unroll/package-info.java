/** Internal. The approximants of a type from bottom and from top: patterns, counts and samples. */
@NullMarked
package nojunk.types.unroll;

import org.jspecify.annotations.NullMarked;
