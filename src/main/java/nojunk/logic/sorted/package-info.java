/** Internal. Many-sorted matching logic, as Kore has it: every carrier has an element. */
@NullMarked
package nojunk.logic.sorted;

import org.jspecify.annotations.NullMarked;
