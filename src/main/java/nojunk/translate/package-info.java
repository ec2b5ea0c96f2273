/** Internal. Theory to script, such that every model of the theory satisfies the script. */
@NullMarked
package nojunk.translate;

import org.jspecify.annotations.NullMarked;
