package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import nojunk.check.Core;
import nojunk.check.Entailment;
import nojunk.check.Model;
import nojunk.check.Regression;
import nojunk.check.Statement;
import nojunk.check.Undecided;

/**
 * What backs a verdict.
 *
 * @param dropped axioms of the old version, with their places there
 * @param sourceLine the line that has an input error; empty for all else
 */
public record Evidence(
    Optional<Core> core,
    ImmutableList<Statement> dropped,
    Optional<Model> countermodel,
    Optional<Undecided> undecided,
    String sourceLine) {
  static final Evidence NONE = quoting("");

  static Evidence quoting(String sourceLine) {
    return new Evidence(
        Optional.empty(), ImmutableList.of(), Optional.empty(), Optional.empty(), sourceLine);
  }

  public static Evidence of(Core core) {
    return new Evidence(
        Optional.of(core), ImmutableList.of(), Optional.empty(), Optional.empty(), "");
  }

  public static Evidence of(Undecided why) {
    return new Evidence(
        Optional.empty(), ImmutableList.of(), Optional.empty(), Optional.of(why), "");
  }

  public static Evidence of(Entailment verdict) {
    if (verdict instanceof Entailment.Proved proved) {
      return of(proved.core());
    } else if (verdict instanceof Entailment.Refuted refuted) {
      return new Evidence(
          Optional.empty(), ImmutableList.of(), Optional.of(refuted.model()), Optional.empty(), "");
    }
    return verdict instanceof Entailment.Unknown unknown ? of(unknown.why()) : NONE;
  }

  static Evidence of(Regression found) {
    return new Evidence(found.core(), found.dropped(), found.countermodel(), found.undecided(), "");
  }

  public ImmutableList<Statement> axioms() {
    return core.map(Core::axioms).orElse(ImmutableList.of());
  }
}
