package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** Keeps track of the axioms that a task rests on. */
final class Grounds {
  private Grounds() {}

  static ImmutableSet<Axiom> union(Collection<Axiom> some, Collection<Axiom> more) {
    return more.isEmpty()
        ? ImmutableSet.copyOf(some)
        : ImmutableSet.<Axiom>builder().addAll(some).addAll(more).build();
  }

  /** The sorts of its terms and its bound variables. */
  static Set<Sort> sorts(Expr formula) {
    Set<Sort> sorts = new LinkedHashSet<>();
    for (Expr part : Exprs.subterms(formula)) {
      sorts.add(part.sort());
      if (part instanceof Quantified quantified) {
        quantified.variables().forEach(variable -> sorts.add(variable.sort()));
      }
    }
    return sorts;
  }

  /**
   * A goal has no grounds, so those of its reading go to the datatypes and functions in it. Empty
   * if it has none to take them.
   */
  static Optional<Signature> charge(Signature signature, Expr goal, Set<Axiom> grounds) {
    Set<Axiom> open = new LinkedHashSet<>(grounds);
    Map<Declared, ImmutableSet<Axiom>> functions = new LinkedHashMap<>(signature.functions());
    Map<Sort, Datatype> datatypes = new LinkedHashMap<>(signature.datatypes());
    List<Declared> applied =
        functions.keySet().stream().filter(Exprs.functions(goal)::contains).toList();
    List<Sort> mentioned = sorts(goal).stream().filter(datatypes::containsKey).toList();
    applied.forEach(function -> open.removeAll(requireNonNull(functions.get(function))));
    if (open.isEmpty()) {
      return Optional.of(signature);
    } else if (applied.isEmpty() && mentioned.isEmpty()) {
      return Optional.empty();
    }
    applied.forEach(it -> functions.put(it, union(requireNonNull(functions.get(it)), open)));
    for (Sort sort : mentioned) {
      Datatype it = requireNonNull(datatypes.get(sort));
      datatypes.put(
          sort,
          new Datatype(sort, it.constructors(), union(it.grounds(), open), it.bisimulation()));
    }
    return Optional.of(
        new Signature(
            signature.opaque(), ImmutableMap.copyOf(datatypes), ImmutableMap.copyOf(functions)));
  }
}
