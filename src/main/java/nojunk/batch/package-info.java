/** Internal. Many files at once: the pool, the cache, shards, and revisions in git. */
@NullMarked
package nojunk.batch;

import org.jspecify.annotations.NullMarked;
