package nojunk.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.check.Change;
import nojunk.check.Checker;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Drawing;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Options;
import nojunk.check.Regression;
import nojunk.check.SpecFile;
import nojunk.check.Statement;
import nojunk.check.Undecided;
import nojunk.check.Warning;

/** Results to render. Most are built directly, so that no solver runs. */
final class Samples {
  static final Gate DEFAULT = new Gate(false, false);
  static final String FILE = "theories/order.mlt";
  static final Statement SPEC = statement("Order", FILE, 1);
  static final Statement REFLEXIVE = statement("Reflexive", FILE, 4);
  static final Statement TRANSITIVE = statement("Transitive", FILE, 5);
  static final Statement CHAIN = statement("Chain", FILE, 7);
  static final Statement PRELUDE = statement("Definedness", "<prelude>", 0);
  static final Undecided OPEN =
      new Undecided("Time ran out", ImmutableList.of("models up to 6"), ImmutableList.of());
  static final Model MODEL = model(Drawing.NONE);
  static final Consistency CONSISTENT = new Consistency.Consistent(MODEL);
  static final InputError ERROR =
      new InputError("bad.mlt", 7, 11, 3, "zro is not declared", "  axiom a zro");

  private Samples() {}

  static Statement statement(String name, String file, int line) {
    return new Statement(name, "Order", file, line, line == 0 ? 0 : 3, line, "text of " + name);
  }

  static Model model(Drawing drawing) {
    return new Model(
        "finite-model",
        "a finite model of 2 elements",
        ImmutableList.of("inh T = t0 \\/ t1"),
        ImmutableList.of(),
        ImmutableMap.of("x", "t0"),
        drawing);
  }

  static Core core(Statement... axioms) {
    return new Core(ImmutableList.copyOf(axioms), true, "sorted translation");
  }

  static Consistency inconsistent(Core... cores) {
    return new Consistency.Inconsistent(ImmutableList.copyOf(cores));
  }

  static ClaimResult claim(Statement claim, Entailment verdict) {
    return new ClaimResult(claim, false, verdict);
  }

  static ClaimResult refuted(Statement claim) {
    return claim(claim, new Entailment.Refuted(MODEL));
  }

  static Findings findings(Consistency consistency, ClaimResult... claims) {
    return findings(SPEC, consistency, List.of(claims), List.of());
  }

  static Findings findings(
      Statement spec, Consistency consistency, List<ClaimResult> claims, List<Warning> warnings) {
    return new Findings(
        spec.name(),
        spec.file(),
        spec.line(),
        3,
        consistency,
        ImmutableList.copyOf(claims),
        ImmutableList.copyOf(warnings),
        Optional.empty(),
        true,
        Duration.ZERO);
  }

  static Findings warned() {
    Warning empty = new Warning(Warning.EMPTY_SORT, "T", "T is empty", core(REFLEXIVE));
    return findings(SPEC, CONSISTENT, List.of(), List.of(empty));
  }

  static Report report(Findings... specs) {
    return new Report(
        ImmutableList.copyOf(specs),
        ImmutableList.of(),
        ImmutableList.of(),
        Sources.NONE,
        Optional.empty());
  }

  static Report errors(InputError... errors) {
    return new Report(
        ImmutableList.of(),
        ImmutableList.copyOf(errors),
        ImmutableList.of(),
        Sources.NONE,
        Optional.empty());
  }

  static DiffReport diff(Comparison... specs) {
    return new DiffReport(
        Optional.of("main"),
        ImmutableList.copyOf(specs),
        ImmutableList.of(),
        ImmutableList.of(),
        ImmutableList.of(ERROR),
        Sources.NONE,
        Sources.NONE);
  }

  /** The old version had [Transitive], and the new one has these findings. */
  static Comparison change(
      Comparison.Relation relation,
      Findings findings,
      List<Statement> undecided,
      Regression... regressions) {
    return new Comparison(
        SPEC,
        Comparison.Status.CHANGED,
        relation,
        ImmutableList.of(
            new Change(Change.Kind.REMOVED, Optional.of(TRANSITIVE), Optional.empty())),
        ImmutableList.of(),
        ImmutableList.of(refuted(TRANSITIVE)),
        ImmutableList.of(),
        ImmutableList.copyOf(regressions),
        ImmutableList.copyOf(undecided),
        Optional.of(findings));
  }

  static Regression lost(Statement claim) {
    return new Regression(
        Regression.CLAIM_LOST,
        claim.name(),
        "[" + claim.name() + "] no longer follows",
        claim,
        Optional.empty(),
        ImmutableList.of(TRANSITIVE),
        Optional.of(MODEL),
        Optional.empty());
  }

  static DiffReport lostClaim(Statement claim) {
    Findings now = findings(CONSISTENT, refuted(claim), refuted(statement("Never", FILE, 9)));
    return diff(change(Comparison.Relation.WEAKER, now, List.of(), lost(claim)));
  }

  /** One of each way to pass, warn or fail. */
  static List<Results> everyKind() {
    ClaimResult open = claim(CHAIN, new Entailment.Unknown(OPEN));
    Findings allOpen = findings(new Consistency.Unknown(OPEN), open);
    Findings contradictory =
        findings(
            inconsistent(core(PRELUDE, REFLEXIVE, TRANSITIVE), core(PRELUDE)),
            claim(CHAIN, new Entailment.Vacuous()));
    return List.of(
        report(),
        report(findings(CONSISTENT, claim(CHAIN, new Entailment.Proved(core(TRANSITIVE))))),
        report(findings(CONSISTENT, refuted(CHAIN))),
        report(findings(CONSISTENT, new ClaimResult(CHAIN, true, new Entailment.Refuted(MODEL)))),
        report(findings(CONSISTENT, new ClaimResult(CHAIN, true, new Entailment.Proved(core())))),
        report(contradictory),
        report(findings(CONSISTENT, open)),
        report(allOpen),
        report(warned()),
        errors(ERROR, new InputError("/elsewhere/gone.mlt", 0, 0, 0, "no such file", "")),
        new Report(
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(ERROR),
            Sources.NONE,
            Optional.empty()),
        diff(),
        lostClaim(CHAIN),
        diff(change(Comparison.Relation.WEAKER, contradictory, List.of())),
        diff(change(Comparison.Relation.WEAKER, warned(), List.of())),
        diff(change(Comparison.Relation.WEAKER, allOpen, List.of())),
        diff(change(Comparison.Relation.WEAKER, allOpen, List.of(SPEC, CHAIN))),
        diff(change(Comparison.Relation.UNKNOWN, findings(CONSISTENT), List.of())));
  }

  /** Really checks the text, as if the file held it. */
  static Report checked(String file, String text) {
    return checked(file, text, Options.defaults());
  }

  static Report checked(String file, String text, Options options) {
    SpecFile read = SpecFile.parse(file, text);
    try (Checker checker = Checker.open(options)) {
      ImmutableList<Findings> specs =
          read.specs().stream().map(checker::check).collect(toImmutableList());
      Sources sources =
          Sources.around(
              specs.stream().flatMap(spec -> Mentions.in(spec).stream()).toList(),
              Map.of(file, Arrays.asList(text.split("\n", -1))));
      return new Report(specs, read.errors(), ImmutableList.of(), sources, Optional.empty());
    }
  }
}
