/** Internal. Findings to text and JSON. */
@NullMarked
package nojunk.report;

import org.jspecify.annotations.NullMarked;
