package nojunk.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/**
 * What a model is wanted of: the axioms, and further demands on new symbols, the witnesses.
 *
 * @param sorts the sorts to describe
 * @param reserved the theory's symbols, whose names no invented element may take
 */
public record Problem(
    ImmutableList<Axiom> axioms,
    ImmutableList<Pattern> demands,
    ImmutableList<Witness> witnesses,
    ImmutableList<Symbol> sorts,
    ImmutableList<Symbol> reserved) {

  /**
   * A new symbol that stands for the value of a variable.
   *
   * @param label the name to report it under; empty if it is not reported
   */
  public record Witness(Symbol symbol, String label, boolean element) {}

  public static Problem of(List<Axiom> axioms, List<Symbol> sorts, List<Symbol> reserved) {
    return new Problem(
        ImmutableList.copyOf(axioms),
        ImmutableList.of(),
        ImmutableList.of(),
        ImmutableList.copyOf(sorts),
        ImmutableList.copyOf(reserved));
  }

  /** All that must hold. */
  public ImmutableList<Pattern> patterns() {
    return ImmutableList.<Pattern>builder()
        .addAll(axioms.stream().map(Axiom::pattern).iterator())
        .addAll(demands)
        .build();
  }

  /** The same, where each of the sorts has two inhabitants and leaves out some element. */
  public Problem withTwoOfEach(List<Symbol> roomy) {
    Demands more = new Demands(this);
    for (Symbol sort : roomy) {
      Symbol first = more.witness("", true);
      Symbol second = more.witness("", true);
      more.patterns.add(new Subset(first, Patterns.inh(sort)));
      more.patterns.add(new Subset(second, Patterns.inh(sort)));
      more.patterns.add(new Not(new Equals(first, second)));
      more.patterns.add(new Not(new Floor(Patterns.inh(sort))));
    }
    return more.build();
  }

  /**
   * The same, where the claim fails. A claim fails just when some valuation of its free and outer
   * variables meets its premises and leaves an element unmatched; witnesses name that valuation.
   */
  public Problem refuting(Pattern claim) {
    Demands more = new Demands(this);
    Pattern rest = claim;
    for (Variable variable : Variables.free(claim)) {
      rest = more.named(variable, rest);
    }
    more.deny(rest);
    return more.build();
  }

  private static final class Demands {
    private final Problem base;
    private final List<Pattern> patterns;
    private final List<Witness> witnesses;
    private final Set<String> labels = new HashSet<>();

    Demands(Problem base) {
      this.base = base;
      patterns = new ArrayList<>(base.demands());
      witnesses = new ArrayList<>(base.witnesses());
    }

    Symbol witness(String label, boolean element) {
      String unique = label;
      while (!label.isEmpty() && !labels.add(unique)) {
        unique += "'";
      }
      // A symbol of the theory with this name would only make the demands harder to meet.
      Symbol symbol = new Symbol("witness " + witnesses.size());
      witnesses.add(new Witness(symbol, unique, element));
      if (element) {
        ElementVar value = new ElementVar("z");
        patterns.add(new Exists(value, new Equals(symbol, value)));
      }
      return symbol;
    }

    Pattern named(Variable variable, Pattern pattern) {
      return Variables.substitute(
          pattern, variable, witness(variable.name(), variable instanceof ElementVar));
    }

    void deny(Pattern claim) {
      if (claim instanceof Forall forall) {
        deny(named(forall.variable(), forall.body()));
      } else if (claim instanceof Not not && not.operand() instanceof Exists exists) {
        deny(new Not(named(exists.variable(), exists.body())));
      } else if (claim instanceof Floor floor) {
        deny(floor.operand());
      } else if (claim instanceof Implies implies && Patterns.isPredicate(implies.premise())) {
        patterns.add(implies.premise());
        deny(implies.conclusion());
      } else if (claim instanceof Not not
          && not.operand() instanceof Pattern.And and
          && and.operands().size() > 1
          && Patterns.isPredicate(and.operands().get(0))) {
        patterns.add(and.operands().get(0));
        deny(new Not(Patterns.and(and.operands().subList(1, and.operands().size()))));
      } else if (claim instanceof Subset subset && isMany(subset.left())) {
        deny(new Implies(subset.left(), subset.right()));
      } else if (claim instanceof Equals equals
          && claim.children().stream().anyMatch(Demands::isMany)) {
        deny(new Pattern.Iff(equals.left(), equals.right()));
      } else if (Patterns.isPredicate(claim)) {
        patterns.add(new Not(claim));
      } else {
        patterns.add(new Subset(witness("element", true), new Not(claim)));
      }
    }

    /** Whether the pattern is written as a set, so that a member explains a difference. */
    private static boolean isMany(Pattern pattern) {
      return Patterns.inhabitedSort(pattern).isPresent()
          || (!Patterns.isTerm(pattern) && !Patterns.isPredicate(pattern));
    }

    Problem build() {
      return new Problem(
          base.axioms(),
          ImmutableList.copyOf(patterns),
          ImmutableList.copyOf(witnesses),
          base.sorts(),
          base.reserved());
    }
  }
}
