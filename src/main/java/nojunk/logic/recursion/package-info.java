/** Internal. From equations to definitions whose recursion is known to end or to be guarded. */
@NullMarked
package nojunk.logic.recursion;

import org.jspecify.annotations.NullMarked;
