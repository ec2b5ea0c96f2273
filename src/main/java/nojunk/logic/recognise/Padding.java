package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/**
 * What stays true when a model in which the goal fails is made a model of a task.
 *
 * <p>Each sort becomes a copy of its {@code inh}, so sorts are disjoint. An empty opaque sort gets
 * a new element, datatypes get the terms over it, and codata may get the infinite values that it
 * lacks. Undefined functions are extended at will. A definition has one solution, which agrees with
 * the old function on the old values. So a formula without quantifiers keeps its truth on the old
 * values, and so does one whose {@code forall}s, in effect, range over sorts that have not grown.
 */
final class Padding {
  private final Signature signature;
  private final Map<Sort, ImmutableSet<Axiom>> inhabited = new HashMap<>();
  private final Map<Sort, Set<Sort>> emptyWithout = new HashMap<>();

  /** The goal fails at some values of its outer variables, so their sorts are inhabited. */
  Padding(Signature signature, Collection<Declared> total, List<Sentence> sentences, Expr goal) {
    this.signature = signature;
    if (goal instanceof Quantified outer && outer.universal()) {
      outer.variables().forEach(variable -> inhabit(variable.sort(), ImmutableSet.of()));
    }
    for (Sentence sentence : sentences) {
      if (sentence.formula() instanceof Quantified outer && !outer.universal()) {
        ImmutableSet<Axiom> grounds = Grounds.union(sentence.grounds(), structure(outer));
        outer.variables().forEach(variable -> inhabit(variable.sort(), grounds));
      }
    }
    Map<Fun.Typed, ImmutableSet<Axiom>> builders = new LinkedHashMap<>();
    for (Datatype datatype : signature.datatypes().values()) {
      datatype.constructors().forEach(it -> builders.put(it, datatype.grounds()));
    }
    total.forEach(it -> builders.put(it, requireNonNull(signature.functions().get(it))));
    Rounds.settle(
        new LinkedHashSet<>(builders.keySet()),
        function -> builds(function, requireNonNull(builders.get(function))));
  }

  private boolean builds(Fun.Typed function, ImmutableSet<Axiom> own) {
    if (!inhabited.containsKey(function.range())
        && inhabited.keySet().containsAll(function.domain())) {
      ImmutableSet<Axiom> grounds = own;
      for (Sort sort : function.domain()) {
        grounds = Grounds.union(grounds, requireNonNull(inhabited.get(sort)));
      }
      inhabit(function.range(), grounds);
    }
    return inhabited.containsKey(function.range());
  }

  /** Takes the sort to have a value, and with it each opaque sort that its values cannot lack. */
  void inhabit(Sort sort, ImmutableSet<Axiom> grounds) {
    inhabited.putIfAbsent(sort, grounds);
    for (Sort part : parts(sort)) {
      if (isDoubtful(part)
          && emptyWithout
              .computeIfAbsent(part, it -> Emptiness.without(it, signature))
              .contains(sort)) {
        inhabited.put(part, Grounds.union(grounds, structure(sort)));
      }
    }
  }

  boolean isDoubtful(Sort sort) {
    return sort.kind() == Sort.Kind.OPAQUE && !inhabited.containsKey(sort);
  }

  /** The sort, and those of its fields at any depth. */
  Set<Sort> parts(Sort sort) {
    return ImmutableSet.<Sort>builder().add(sort).addAll(signature.within(sort)).build();
  }

  /** The grounds of all the datatypes in its values. */
  private ImmutableSet<Axiom> structure(Sort sort) {
    return parts(sort).stream()
        .flatMap(part -> Stream.ofNullable(signature.datatypes().get(part)))
        .flatMap(datatype -> datatype.grounds().stream())
        .collect(toImmutableSet());
  }

  ImmutableSet<Axiom> structure(Expr formula) {
    return Grounds.sorts(formula).stream()
        .flatMap(sort -> structure(sort).stream())
        .collect(toImmutableSet());
  }

  private boolean mayGrow(Sort sort) {
    return parts(sort).stream().anyMatch(it -> it.kind() == Sort.Kind.CODATA || isDoubtful(it));
  }

  /** The axioms by which a true formula stays true, if it does. */
  Optional<ImmutableSet<Axiom>> keeps(Expr formula) {
    Set<Sort> ranges = ranges(formula);
    if (ranges.stream().anyMatch(this::mayGrow)) {
      return Optional.empty();
    }
    ImmutableSet.Builder<Axiom> grounds = ImmutableSet.builder();
    for (Sort sort : ranges) {
      grounds.addAll(structure(sort));
      parts(sort).stream()
          .filter(part -> part.kind() == Sort.Kind.OPAQUE)
          .forEach(part -> grounds.addAll(requireNonNull(inhabited.get(part))));
    }
    return Optional.of(grounds.build());
  }

  /** The sorts of the quantifiers that act as {@code forall}. */
  static Set<Sort> ranges(Expr formula) {
    Set<Sort> ranges = new LinkedHashSet<>();
    collect(formula, true, ranges);
    return ranges;
  }

  private static void collect(Expr formula, boolean positive, Set<Sort> ranges) {
    if (formula instanceof Quantified it) {
      if (it.universal() == positive) {
        it.variables().forEach(variable -> ranges.add(variable.sort()));
      }
      collect(it.body(), positive, ranges);
    } else if (formula.applies(Builtin.NOT)) {
      collect(formula.parts().get(0), !positive, ranges);
    } else if (formula.applies(Builtin.AND) || formula.applies(Builtin.OR)) {
      formula.parts().forEach(part -> collect(part, positive, ranges));
    } else {
      for (Expr part : Exprs.subterms(formula)) {
        if (part instanceof Quantified it) {
          it.variables().forEach(variable -> ranges.add(variable.sort()));
        }
      }
    }
  }
}
