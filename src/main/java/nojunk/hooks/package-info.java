/** Internal. What K's hooks mean in SMT, for the slices and the model of a definition alike. */
@NullMarked
package nojunk.hooks;

import org.jspecify.annotations.NullMarked;
