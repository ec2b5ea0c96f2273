/** Internal. The report as one web page that needs no script and no other file. */
@NullMarked
package nojunk.report.html;

import org.jspecify.annotations.NullMarked;
