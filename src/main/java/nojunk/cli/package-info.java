/** Internal. Arguments, files and exit codes. */
@NullMarked
package nojunk.cli;

import org.jspecify.annotations.NullMarked;
