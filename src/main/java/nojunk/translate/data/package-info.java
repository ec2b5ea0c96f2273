/**
 * Internal. Turns the steps of a proof by induction or coinduction into scripts that check them.
 */
@NullMarked
package nojunk.translate.data;

import org.jspecify.annotations.NullMarked;
