package nojunk.translate;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;
import static nojunk.translate.Vocabulary.mem;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.translate.Encoder.NamedFixpoint;
import nojunk.translate.Encoder.Value;

/**
 * Stage 2: what the solver is told of one fixpoint F of a body φ. Each law holds in every model,
 * because φ is monotone.
 */
final class FixpointLaws {
  private final Vocabulary vocabulary;
  private final Encoder encoder;
  private final NamedFixpoint fixpoint;
  private final boolean least;
  private final Map<Variable, Value> valuation = new HashMap<>();
  private final List<Var> parameters = new ArrayList<>();
  private final List<Term> guards = new ArrayList<>();
  private final Term set;

  FixpointLaws(Vocabulary vocabulary, Encoder encoder, NamedFixpoint fixpoint) {
    this.vocabulary = vocabulary;
    this.encoder = encoder;
    this.fixpoint = fixpoint;
    this.least = fixpoint.pattern() instanceof Pattern.Mu;
    encoder.bind(fixpoint.parameters(), valuation, parameters, guards);
    this.set = Terms.call(fixpoint.name(), parameters);
  }

  private Term body(Term y, Value argument) {
    return encoder.member(
        y,
        fixpoint.pattern().body(),
        Encoder.with(valuation, fixpoint.pattern().variable(), argument));
  }

  private Term closed(Term formula) {
    Term law = implies(and(guards), formula);
    return vocabulary.quantifiers().forall(law.free(), law);
  }

  /** For μ that the first set lies within the second; for ν, the converse. */
  private Term below(UnaryOperator<Term> first, UnaryOperator<Term> second) {
    return encoder.forEvery(
        "y",
        y ->
            least
                ? implies(first.apply(y), second.apply(y))
                : implies(second.apply(y), first.apply(y)));
  }

  private Term inFixpoint(Term y) {
    return mem(y, set);
  }

  /** φ(F) ⊆ F for μ, and F ⊆ φ(F) for ν: one half of F = φ(F). */
  Term closure() {
    return closed(below(y -> body(y, Value.of(set)), this::inFixpoint));
  }

  /** The other half of F = φ(F). */
  Term unfolding() {
    return closed(below(this::inFixpoint, y -> body(y, Value.of(set))));
  }

  /**
   * Each member of μ is in φ of the members of lower rank, where the rank is the ordinal stage of
   * the iteration at which it enters; dually for the elements that leave ν. Reals can stand for
   * ordinals since ranks are only compared: a satisfiable script has a countable model, and every
   * countable linear order embeds in the reals.
   */
  Term ranked(String rank) {
    return closed(
        below(
            this::inFixpoint,
            y -> {
              UnaryOperator<Term> lower = z -> lower(rank, parameters, z, y);
              return body(y, narrowed("earlier", least ? lower : z -> not(lower.apply(z))));
            }));
  }

  /** That the first element has a lower rank than the second. */
  static Term lower(String rank, List<? extends Term> parameters, Term first, Term second) {
    return Terms.call(
        "<", Terms.call(rank, plus(parameters, first)), Terms.call(rank, plus(parameters, second)));
  }

  private static ImmutableList<Term> plus(List<? extends Term> terms, Term last) {
    return ImmutableList.<Term>builder().addAll(terms).add(last).build();
  }

  /** F ∩ S for μ, and F ∪ S for ν. */
  private Value narrowed(String hint, UnaryOperator<Term> other) {
    return encoder.described(
        hint, z -> least ? and(inFixpoint(z), other.apply(z)) : or(inFixpoint(z), other.apply(z)));
  }

  /** φ^k(⊥) ⊆ μ, and ν ⊆ φ^k(⊤), for each k up to the depth; never the converse. */
  List<Term> unrollings(int depth) {
    List<Term> laws = new ArrayList<>();
    Value previous = encoder.described("start", z -> least ? Terms.FALSE : Terms.TRUE);
    for (int k = 1; k <= depth; k++) {
      Value argument = previous;
      Term approximant = encoder.described("unrolled", y -> body(y, argument)).term().get();
      laws.add(closed(below(y -> mem(y, approximant), this::inFixpoint)));
      previous = Value.of(approximant);
    }
    return laws;
  }

  /**
   * Knaster-Tarski: if φ(μ ∩ S) ⊆ S then μ ⊆ S, and if S ⊆ φ(ν ∪ S) then S ⊆ ν. A predicate for the
   * conclusion's failure splits it in two, so that an instance arises only for a candidate S that
   * an element of interest may set apart from F.
   */
  List<Term> tarski() {
    Var other = vocabulary.variable("S");
    Var y = vocabulary.variable("y");
    Term escapes =
        Terms.call(
            vocabulary.declare("escapes", parameters.size() + 1, Terms.BOOL),
            plus(parameters, other));
    Term apart =
        least ? and(inFixpoint(y), not(mem(y, other))) : and(mem(y, other), not(inFixpoint(y)));
    Term watch =
        Terms.multiTriggered(
            ImmutableList.<Var>builder().addAll(parameters).add(other, y).build(),
            implies(apart, escapes),
            List.of(
                List.of(inFixpoint(y), mem(y, other), Terms.call(Vocabulary.CANDIDATE, other)),
                List.of(inFixpoint(y), Terms.call(Vocabulary.FAVOURED, other))));
    Value argument = narrowed("hypothesis", z -> mem(z, other));
    Term premise = below(z -> body(z, argument), z -> mem(z, other));
    return List.of(watch, closed(implies(escapes, not(premise))));
  }

  /** φ(F ∩ S) for μ, and φ(F ∪ S) for ν, at y, where F has these arguments. */
  Term step(List<Term> arguments, Term y, UnaryOperator<Term> other) {
    return vocabulary
        .terms()
        .substitute(body(y, narrowed("hypothesis", other)), parameters, arguments);
  }

  boolean isLeast() {
    return least;
  }

  /** Knaster-Tarski for ⊥, where its premise is plain to see: if φ(⊥) = ⊥ then μ = ⊥. */
  Optional<Term> emptiness() {
    Value nothing = encoder.described("nothing", z -> Terms.FALSE);
    return least && encoder.forSome("y", y -> body(y, nothing)).equals(Terms.FALSE)
        ? Optional.of(closed(encoder.forEvery("y", y -> not(inFixpoint(y)))))
        : Optional.empty();
  }

  /** A fixpoint grows with each set that is positive in it. */
  Optional<Term> monotonicity() {
    List<Var> others = new ArrayList<>();
    List<Term> changes = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Var parameter = parameters.get(i);
      boolean grows =
          fixpoint.parameters().get(i) instanceof Pattern.SetVar variable
              && Variables.isPositive(variable, fixpoint.pattern());
      Var other = grows ? vocabulary.variable("S") : parameter;
      others.add(other);
      changes.add(encoder.forSome("w", w -> and(mem(w, parameter), not(mem(w, other)))));
    }
    Var y = vocabulary.variable("y");
    Term lost = and(inFixpoint(y), not(mem(y, Terms.call(fixpoint.name(), others))));
    return others.equals(parameters)
        ? Optional.empty()
        : Optional.of(closed(implies(lost, or(changes))));
  }

  /** Marks F as a candidate for other fixpoints and for set variables. */
  Term candidate() {
    return Terms.triggered(parameters, Terms.call(Vocabulary.CANDIDATE, set), List.of(set));
  }
}
