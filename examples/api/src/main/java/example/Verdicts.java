package example;

import java.nio.file.Path;
import nojunk.check.Checker;
import nojunk.check.Consistency;
import nojunk.check.Options;
import nojunk.check.Spec;
import nojunk.check.SpecFile;

/** Says whether each spec in the given files is consistent, and if not, which axioms are at fault. */
public final class Verdicts {
  public static void main(String[] files) {
    try (Checker checker = Checker.open(Options.defaults())) {
      for (String name : files) {
        SpecFile file = SpecFile.read(Path.of(name));
        file.errors().forEach(System.err::println);
        for (Spec spec : file.specs()) {
          System.out.println(spec.name() + ": " + describe(checker.check(spec).consistency()));
        }
      }
    }
  }

  private static String describe(Consistency consistency) {
    if (consistency instanceof Consistency.Inconsistent found) {
      return "inconsistent " + found.cores().get(0).axioms().stream().map(it -> it.name()).toList();
    }
    return consistency instanceof Consistency.Consistent ? "consistent" : "unknown";
  }
}
