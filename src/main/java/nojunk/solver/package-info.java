/** Internal. Script to answer; the only user of a solver's API. */
@NullMarked
package nojunk.solver;

import org.jspecify.annotations.NullMarked;
