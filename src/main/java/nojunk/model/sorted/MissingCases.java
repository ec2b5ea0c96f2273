package nojunk.model.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.model.Unsupported;
import nojunk.smt.Term;

/** Finds calls of total functions that no equation covers. In doubt, a call counts as covered. */
public final class MissingCases {
  /**
   * A call with no equation.
   *
   * @param call each variable in it is named {@code _}, and stands for anything of its sort
   */
  public record Missing(Definition.SymbolDeclaration function, Formula call) {}

  private MissingCases() {}

  /** At most one for each function, in the order of their declarations. */
  public static ImmutableList<Missing> find(Definition definition, Oracle oracle) {
    Outline outline = new Outline(definition);
    Interpretation model;
    try {
      model = new Interpretation(outline);
    } catch (Unsupported noElements) {
      return ImmutableList.of();
    }
    SetMultimap<Sort, Value> tokens = tokens(definition);
    Set<String> defined = plainlyDefined(definition, outline);
    ImmutableList.Builder<Missing> found = ImmutableList.builder();
    for (SymbolDeclaration symbol : definition.symbols()) {
      if (isMeantTotal(symbol.traits())
          && defined.contains(symbol.op().name())
          && !outline.isOverloaded(symbol.op())) {
        uncovered(model, tokens, oracle, outline.equations(symbol.op()))
            .ifPresent(call -> found.add(new Missing(symbol, call)));
      }
    }
    return found.build();
  }

  private static boolean isMeantTotal(Set<Trait> traits) {
    return traits.contains(Trait.TOTAL)
        && traits.contains(Trait.FUNCTION)
        && !traits.contains(Trait.HOOKED)
        && !traits.contains(Trait.UNINTERPRETED);
  }

  private static Optional<Formula> uncovered(
      Interpretation model,
      SetMultimap<Sort, Value> tokens,
      Oracle oracle,
      List<Equation> equations) {
    List<Op> heads = equations.stream().flatMap(it -> it.head().stream()).distinct().toList();
    try {
      return heads.size() == 1
          ? new Narrowing(model, tokens, oracle, heads.get(0)).uncovered(equations)
          : Optional.empty();
    } catch (Unsupported | Term.TooLarge undecided) {
      return Optional.empty();
    }
  }

  /** The symbols that have equations, but for those in a rule whose subject is not clear. */
  private static Set<String> plainlyDefined(Definition definition, Outline outline) {
    Set<String> defined = new HashSet<>();
    Set<String> unclear = new HashSet<>();
    for (Sentence axiom : definition.axioms()) {
      if (axiom.kind() == Kind.EQUATION && axiom.fact() instanceof Fact.Holds holds) {
        Equation.of(holds.formula())
            .flatMap(Equation::head)
            .filter(head -> !outline.subsorts().isInjection(head))
            .ifPresentOrElse(
                head -> defined.add(head.name()),
                () -> Formulas.ops(holds.formula()).forEach(op -> unclear.add(op.name())));
      }
    }
    return Sets.difference(defined, unclear);
  }

  /** A sort may have only the few tokens that its grammar lists, so none is made up. */
  private static SetMultimap<Sort, Value> tokens(Definition definition) {
    SetMultimap<Sort, Value> tokens = LinkedHashMultimap.create();
    for (Sentence axiom : definition.axioms()) {
      if (axiom.fact() instanceof Fact.Holds holds) {
        Formulas.walk(
            holds.formula(),
            part -> {
              if (part instanceof Value value) {
                tokens.put(value.sort(), value);
              }
            });
      }
    }
    return tokens;
  }
}
