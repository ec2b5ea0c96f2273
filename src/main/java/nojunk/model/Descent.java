package nojunk.model;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import nojunk.logic.SizeChange;
import nojunk.logic.SizeChange.Arc;
import nojunk.logic.SizeChange.Graph;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Command.Define;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Terms;

/**
 * Shows that recursive definitions terminate, so that they have exactly one solution. A solver
 * takes that on trust, and proves anything from {@code p(x) = not p(x)}.
 */
final class Descent {
  private final Simplifier terms;

  Descent(Simplifier terms) {
    this.terms = terms;
  }

  /**
   * Rewrites each call, inside out, given the testers and equations that hold wherever its value
   * matters.
   */
  Term mapCalls(Term body, BiFunction<Call, Set<Term>, Term> change) {
    return mapCalls(body, ImmutableSet.of(), change);
  }

  private Term mapCalls(Term term, Set<Term> known, BiFunction<Call, Set<Term>, Term> change) {
    if (term.calls("ite")) {
      Term condition = term.parts().get(0);
      return Terms.ite(
          mapCalls(condition, known, change),
          mapCalls(term.parts().get(1), plus(known, Terms.conjuncts(condition)), change),
          mapCalls(term.parts().get(2), known, change));
    }
    Set<Term> inner =
        term.calls("and")
            ? plus(known, term.parts())
            : term.calls("or") ? plus(known, negated(term.parts())) : known;
    Term mapped = terms.mapParts(term, part -> mapCalls(part, inner, change));
    return term instanceof Call original && mapped.calls(original.function())
        ? change.apply((Call) mapped, known)
        : mapped;
  }

  private static List<Term> negated(List<Term> literals) {
    return literals.stream().filter(t -> t.calls("not")).map(Terms::not).toList();
  }

  private Set<Term> plus(Set<Term> known, List<Term> facts) {
    Set<Term> more = new HashSet<>(known);
    for (Term fact : facts) {
      if (terms.testedBy(fact).isPresent()
          || (fact.calls("=") && fact.parts().stream().allMatch(this::isPlain))) {
        more.add(fact);
      }
    }
    return more;
  }

  /** Whether the term's value depends on no function that is being defined. */
  private boolean isPlain(Term term) {
    return term instanceof Term.Var
        || ((terms.constructorOf(term).isPresent() || terms.selectedBy(term).isPresent())
            && term.parts().stream().allMatch(this::isPlain));
  }

  /** The part, with each piece that is known to be the whole's own written as a selector of it. */
  Term tidied(Term part, Term whole, Set<Term> known) {
    Optional<Constructor> built = terms.constructorOf(part);
    if (isSame(part, whole, known)) {
      return whole;
    } else if (built.isEmpty() || !known.contains(terms.is(built.get(), whole))) {
      return part;
    }
    List<Term> fields = terms.fields(built.get(), whole);
    return Terms.call(
        built.get().name(),
        IntStream.range(0, fields.size())
            .mapToObj(i -> tidied(part.parts().get(i), fields.get(i), known))
            .toList());
  }

  /** Whether the first term has fewer nodes than the second, whatever its variables are. */
  boolean isSmaller(Term part, Term whole, Set<Term> known) {
    Optional<Simplifier.Field> field = terms.selectedBy(part);
    if (field.isPresent()) {
      Term parent = part.parts().get(0);
      return known.contains(terms.is(field.get().constructor(), parent))
          && (parent.equals(whole) || isSmaller(parent, whole, known));
    }
    Optional<Constructor> built = terms.constructorOf(part);
    if (built.isEmpty() || !known.contains(terms.is(built.get(), whole))) {
      return false;
    }
    List<Term> fields = terms.fields(built.get(), whole);
    return !isSame(part, whole, known)
        && IntStream.range(0, fields.size())
            .allMatch(
                i ->
                    isSame(part.parts().get(i), fields.get(i), known)
                        || isSmaller(part.parts().get(i), fields.get(i), known));
  }

  /** The testers under which the selectors of the term, over the whole, are the right ones. */
  Term guard(Term part, Term whole) {
    List<Term> testers = new ArrayList<>();
    for (Term inner : Terms.subterms(part)) {
      terms
          .selectedBy(inner)
          .ifPresent(field -> testers.add(terms.is(field.constructor(), inner.parts().get(0))));
    }
    noteRebuilt(part, whole, testers);
    return Terms.and(testers);
  }

  private void noteRebuilt(Term part, Term whole, List<Term> testers) {
    Optional<Constructor> built = terms.constructorOf(part);
    if (built.isPresent()) {
      testers.add(terms.is(built.get(), whole));
      List<Term> fields = terms.fields(built.get(), whole);
      IntStream.range(0, fields.size())
          .forEach(i -> noteRebuilt(part.parts().get(i), fields.get(i), testers));
    }
  }

  /** Whether the first term is the second, perhaps taken apart and built again. */
  boolean isSame(Term copy, Term original, Set<Term> known) {
    Optional<Constructor> built = terms.constructorOf(copy);
    boolean equal = copy.equals(original) || known.contains(terms.equal(copy, original));
    if (equal || built.isEmpty() || !known.contains(terms.is(built.get(), original))) {
      return equal;
    }
    List<Term> fields = terms.fields(built.get(), original);
    return IntStream.range(0, fields.size())
        .allMatch(i -> isSame(copy.parts().get(i), fields.get(i), known));
  }

  boolean terminates(Map<String, Define> group) {
    List<Graph> steps = new ArrayList<>();
    for (Define caller : group.values()) {
      mapCalls(
          caller.body(),
          (call, known) -> {
            if (group.containsKey(call.function())) {
              steps.add(new Graph(caller.name(), call.function(), arcs(caller, call, known)));
            }
            return call;
          });
    }
    return SizeChange.terminates(steps);
  }

  private ImmutableSet<Arc> arcs(Define caller, Call call, Set<Term> known) {
    ImmutableSet.Builder<Arc> arcs = ImmutableSet.builder();
    for (int i = 0; i < caller.parameters().size(); i++) {
      for (int j = 0; j < call.arguments().size(); j++) {
        Term parameter = caller.parameters().get(i);
        Term argument = call.arguments().get(j);
        boolean smaller = isSmaller(argument, parameter, known);
        if (smaller || isSame(argument, parameter, known)) {
          arcs.add(new Arc(i, j, smaller));
        }
      }
    }
    return arcs.build();
  }
}
