/** Internal. Polynomial functors as containers, simplified by isomorphisms of sets. */
@NullMarked
package nojunk.types.container;

import org.jspecify.annotations.NullMarked;
