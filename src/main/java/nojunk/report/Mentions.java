package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Consistency;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.Redundancy;
import nojunk.check.Regression;
import nojunk.check.Statement;

/** The statements whose source a report may show. */
public final class Mentions {
  private Mentions() {}

  public static List<Statement> in(Findings spec) {
    List<Statement> found = new ArrayList<>();
    if (spec.consistency() instanceof Consistency.Inconsistent inconsistent) {
      inconsistent.cores().forEach(core -> found.addAll(core.axioms()));
    }
    for (ClaimResult claim : spec.claims()) {
      found.add(claim.claim());
      if (claim.verdict() instanceof Entailment.Proved proved) {
        found.addAll(proved.core().axioms());
      }
    }
    spec.warnings().forEach(warning -> found.addAll(warning.core().axioms()));
    if (spec.redundancy().isPresent()) {
      Redundancy redundancy = spec.redundancy().get();
      for (Redundancy.Implied implied : redundancy.implied()) {
        found.add(implied.axiom());
        found.addAll(implied.core().axioms());
      }
      found.addAll(redundancy.undecided());
    }
    return found;
  }

  public static List<Statement> inNew(Comparison spec) {
    List<Statement> found = new ArrayList<>();
    spec.findings().ifPresent(findings -> found.addAll(in(findings)));
    spec.axioms().forEach(change -> change.after().ifPresent(found::add));
    for (Regression regression : spec.regressions()) {
      found.add(regression.place());
      regression.core().ifPresent(core -> found.addAll(core.axioms()));
    }
    return found;
  }

  public static List<Statement> inOld(Comparison spec) {
    List<Statement> found = new ArrayList<>();
    spec.axioms().forEach(change -> change.before().ifPresent(found::add));
    spec.claims().forEach(change -> change.before().ifPresent(found::add));
    return found;
  }
}
