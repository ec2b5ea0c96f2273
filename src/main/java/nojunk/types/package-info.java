/** Internal. Polynomial functors, containers, and the generator of their theories. */
@NullMarked
package nojunk.types;

import org.jspecify.annotations.NullMarked;
