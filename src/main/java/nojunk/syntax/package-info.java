/** Internal. What the readers of all languages share. */
@NullMarked
package nojunk.syntax;

import org.jspecify.annotations.NullMarked;
