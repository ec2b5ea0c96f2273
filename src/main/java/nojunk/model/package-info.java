/** Internal. Finding models and certifying them. */
@NullMarked
package nojunk.model;

import org.jspecify.annotations.NullMarked;
