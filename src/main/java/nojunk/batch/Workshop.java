package nojunk.batch;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import nojunk.check.Findings;
import nojunk.check.Options;
import nojunk.check.ReadOptions;
import nojunk.check.Spec;

/** What a batch works with: its options, its pool and its cache. Close it at the end. */
public record Workshop(Options options, ReadOptions reading, Pool pool, ResultCache cache)
    implements AutoCloseable {
  public static Workshop open(
      Options options, ReadOptions reading, int jobs, Optional<Path> cache) {
    return new Workshop(
        options, reading, new Pool(jobs, options), ResultCache.open(cache, options));
  }

  Findings findings(Spec spec) {
    return cache.findings(spec, missing -> pool.withChecker(checker -> checker.check(missing)));
  }

  @Override
  public void close() {
    pool.close();
    cache.sweep(Instant.now());
  }
}
