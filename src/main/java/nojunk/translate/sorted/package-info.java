/** Internal. Slices of many-sorted theories to first-order scripts. */
@NullMarked
package nojunk.translate.sorted;

import org.jspecify.annotations.NullMarked;
