/**
 * The public Java API: read a theory with {@link nojunk.check.SpecFile}, check it with {@link
 * nojunk.check.Checker}, get {@link nojunk.check.Findings}. The records are results to read; their
 * constructors are internal and gain components over time.
 */
@NullMarked
package nojunk.check;

import org.jspecify.annotations.NullMarked;
