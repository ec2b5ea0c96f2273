package nojunk.cli;

import nojunk.check.AxiomChoice;
import nojunk.check.KoreReading;
import nojunk.check.ReadOptions;
import picocli.CommandLine.Option;

/** The options of every command that reads Kore. */
final class KoreOptions {
  @Option(
      names = "--kore-reading",
      paramLabel = "intended|literal",
      description = "Read Kore as K means it, with known faults repaired (default), or as written.")
  private KoreReading reading = KoreReading.INTENDED;

  @Option(
      names = "--axioms",
      paramLabel = "all|generated",
      description = "Of Kore, read all axioms (default), or those that K makes from the grammar.")
  private AxiomChoice axioms = AxiomChoice.ALL;

  ReadOptions applyTo(ReadOptions options) {
    return options.withKoreReading(reading).withAxioms(axioms);
  }
}
