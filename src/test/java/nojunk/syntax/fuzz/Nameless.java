package nojunk.syntax.fuzz;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.logic.Variables;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Program;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** What a theory says, with numbers for the names that a printer may change. */
final class Nameless {
  private final Signature signature;
  private final Multiset<Fun> uses = HashMultiset.create();

  private Nameless(Signature signature) {
    this.signature = signature;
  }

  /** Its statements in order. A symbol goes by its place among the theory's. */
  static List<Object> of(Theory theory) {
    Map<Pattern, Integer> numbers = new HashMap<>();
    theory.symbols().forEach(symbol -> numbers.put(symbol, numbers.size()));
    List<Object> parts = new ArrayList<>(List.of(theory.symbols().size()));
    theory.axioms().forEach(axiom -> parts.add(numbered(axiom.pattern(), numbers)));
    theory
        .goals(true)
        .forEach(it -> parts.add(List.of(it.expectsRefutation(), numbered(it.pattern(), numbers))));
    return parts;
  }

  /**
   * Its declarations and assertions, sorted, as the printer moves definitions. A function goes by
   * its type and the number of assertions that use it, and within one by its first use.
   */
  static List<String> of(Program program) {
    List<Expr> formulas = new ArrayList<>();
    program.sentences().forEach(sentence -> formulas.add(sentence.formula()));
    if (!program.claims().isEmpty()) {
      formulas.add(Exprs.not(Exprs.and(program.claims().values())));
    }
    Signature signature = program.signature();
    Nameless nameless = new Nameless(signature);
    formulas.forEach(formula -> nameless.uses.addAll(Exprs.functions(formula)));
    List<String> parts = new ArrayList<>();
    signature.opaque().forEach(sort -> parts.add(nameless.sort(sort, 2)));
    signature.datatypes().keySet().forEach(sort -> parts.add(nameless.sort(sort, 2)));
    signature.functions().keySet().forEach(function -> parts.add(nameless.function(function)));
    formulas.forEach(it -> parts.add(nameless.term(it, new ArrayList<>(), new HashMap<>())));
    return parts.stream().sorted().toList();
  }

  private static Pattern numbered(Pattern pattern, Map<Pattern, Integer> numbers) {
    Map<Pattern.Variable, Pattern> free = new HashMap<>();
    Variables.free(pattern).forEach(it -> free.put(it, it.renamed("free " + free.size())));
    return Variables.canonical(withNumbers(Variables.substitute(pattern, free), numbers));
  }

  private static Pattern withNumbers(Pattern pattern, Map<Pattern, Integer> numbers) {
    return pattern instanceof Pattern.Symbol
        ? new Pattern.Symbol(numbers.get(pattern).toString())
        : pattern.map(part -> withNumbers(part, numbers));
  }

  private String sort(Sort sort, int depth) {
    return depth == 0
        ? sort.kind().name()
        : signature.constructors(sort).stream()
            .map(it -> it.domain().stream().map(field -> sort(field, depth - 1)).toList())
            .map(String::valueOf)
            .collect(joining("", sort.kind().name(), ""));
  }

  private String function(Fun function) {
    if (function instanceof Fun.Selector it) {
      return "field " + it.index() + " of " + function(it.constructor());
    } else if (function instanceof Fun.Tester it) {
      return "is " + function(it.constructor());
    } else if (function instanceof Fun.Constructor it) {
      return signature.constructors(it.range()).indexOf(it) + " of " + sort(it.range(), 1);
    } else if (function instanceof Fun.Declared it) {
      List<String> domain = it.domain().stream().map(sort -> sort(sort, 1)).toList();
      return domain + sort(it.range(), 1) + " in " + uses.count(it);
    }
    return function.name();
  }

  private String term(Expr term, List<Expr> bound, Map<Object, Integer> seen) {
    if (term instanceof Expr.Quantified it) {
      List<Expr> inner = new ArrayList<>(bound);
      inner.addAll(it.variables());
      return (it.universal() ? "forall " : "exists ")
          + it.variables().stream().map(x -> number(x.sort(), seen) + sort(x.sort(), 1)).toList()
          + term(it.body(), inner, seen);
    }
    return term instanceof Expr.App it
        ? number(it.function(), seen)
            + ":"
            + function(it.function())
            + it.parts().stream().map(part -> term(part, bound, seen)).toList()
        : "x" + bound.lastIndexOf(term);
  }

  private static int number(Object thing, Map<Object, Integer> seen) {
    return seen.computeIfAbsent(thing, unused -> seen.size());
  }
}
