/** Internal. A step of the build, which is left out of the jar. */
@NullMarked
package nojunk.build;

import org.jspecify.annotations.NullMarked;
