/** Internal. Findings and comparisons in each format, and JSON back to findings. */
@NullMarked
package nojunk.report;

import org.jspecify.annotations.NullMarked;
