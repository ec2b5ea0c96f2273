/** Internal. Term models of many-sorted definitions, and the checks that certify them. */
@NullMarked
package nojunk.model.sorted;

import org.jspecify.annotations.NullMarked;
