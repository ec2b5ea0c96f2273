package nojunk.translate.sorted;

import static nojunk.translate.sorted.Universe.equal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * States what the structural axioms say of the symbols in a script, in a size linear in their
 * number. Functions whose images are disjoint in pairs have a function that tags each image, and an
 * injective one has selectors, so a model of the axioms extends to one of these assertions.
 */
final class Structure {
  /** The largest enumeration whose no junk every script gets. */
  private static final int FEW_CONSTANTS = 12;

  private final AxiomIndex index;
  private final Universe universe;
  private final FormulaEncoder encoder;
  private final Assertions assertions;
  private final ListMultimap<Sort, Op> tagged = LinkedListMultimap.create();
  private final Set<Op> described = new HashSet<>();
  private final Set<Sort> bounded = new HashSet<>();

  Structure(AxiomIndex index, Universe universe, FormulaEncoder encoder, Assertions assertions) {
    this.index = index;
    this.universe = universe;
    this.encoder = encoder;
    this.assertions = assertions;
  }

  /** Call once, after the other assertions. What it states may bring in further symbols. */
  void state() {
    for (int before = -1; before < described.size() + bounded.size(); ) {
      before = described.size() + bounded.size();
      for (Op op : encoder.ops()) {
        if (!described.contains(op)) {
          describe(op);
          described.add(op);
        }
      }
      universe.sorts().stream().filter(bounded::add).forEach(this::bound);
    }
    List<Value> values = encoder.values();
    for (int i = 0; i < values.size(); i++) {
      describe(values.get(i), i);
    }
  }

  private void describe(Op op) {
    boolean hasTag = index.total(op).isPresent() && tag(op);
    index
        .apartFrom(op)
        .forEach(
            (other, axiom) -> {
              boolean byTags = hasTag && tagged.containsEntry(op.range(), other);
              if (described.contains(other) && !byTags) {
                assertions.universal(Law.of(axiom));
              }
            });
    Optional<Sentence> injective = index.injective(op).or(() -> index.constructor(op));
    if (index.total(op).isEmpty()) {
      index.injective(op).ifPresent(axiom -> assertions.universal(Law.of(axiom)));
    } else if (injective.isPresent() && !op.domain().isEmpty()) {
      assertions.add(injective.get(), () -> ofEachCall(op, (call, all) -> selected(op, call, all)));
    }
    if (index.distinctValues(op.range()).isPresent() || !index.below(op.range()).isEmpty()) {
      index
          .constructor(op)
          .ifPresent(
              it -> assertions.add(it, () -> ofEachCall(op, (call, all) -> built(op, call))));
    }
    for (Law law : index.mentioning(op)) {
      if (law.kind() == Sentence.Kind.OVERLOAD) {
        assertions.universal(law);
      }
    }
  }

  /** Gives the symbol a tag if it is apart from all that have one. */
  private boolean tag(Op op) {
    List<Op> others = tagged.get(op.range());
    boolean canDiffer = index.constructor(op).isPresent() || !index.apartFrom(op).isEmpty();
    if (!canDiffer || others.stream().anyMatch(other -> apart(index, op, other).isEmpty())) {
      return false;
    }
    Term number = Universe.number(others.size());
    others.add(op);
    assertions.add(
        index.total(op).orElseThrow(),
        Optional.of(op),
        () ->
            ofEachCall(
                op, (call, all) -> equal(property("tag", op.range(), Universe.INT, call), number)));
    return true;
  }

  /** The axiom that keeps the two apart, or else their declarations; nothing if neither does. */
  static List<Sentence> apart(AxiomIndex index, Op first, Op second) {
    Sentence axiom = index.apartFrom(first).get(second);
    if (axiom != null) {
      return List.of(axiom);
    }
    // Two instances of one symbol are the same where their parameters are.
    boolean mayCoincide =
        first.name().equals(second.name())
            && !Monomorphism.parameters(ImmutableSet.of(first, second)).isEmpty();
    return !mayCoincide
            && index.constructor(first).isPresent()
            && index.constructor(second).isPresent()
        ? List.of(index.constructor(first).get(), index.constructor(second).get())
        : List.of();
  }

  private Term selected(Op op, Term call, List<Term.Var> arguments) {
    List<Term> equations = new ArrayList<>();
    for (Term.Var argument : arguments) {
      List<String> domain = List.of(universe.smtSort(op.range()));
      String selector =
          universe.declare(List.of(equations.size(), op), "field", domain, argument.sort());
      equations.add(equal(Terms.call(selector, call), argument));
    }
    return Terms.and(equations);
  }

  private Term built(Op op, Term call) {
    return Terms.and(universe.isOwn(call, op.range()), Terms.not(isValue(op.range(), call)));
  }

  private Term isValue(Sort sort, Term element) {
    return property("isValue", sort, Terms.BOOL, element);
  }

  private Term property(String name, Sort sort, String range, Term element) {
    List<String> domain = List.of(universe.smtSort(sort));
    return Terms.call(
        universe.declare(List.of(name, sort), name + sort.name(), domain, range), element);
  }

  private Term ofEachCall(Op op, BiFunction<Term, List<Term.Var>, Term> property) {
    List<Term.Var> arguments = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    for (Sort sort : op.domain()) {
      Term.Var x = universe.variable("x", sort);
      arguments.add(x);
      guards.add(universe.has(x, sort));
    }
    Term call = encoder.call(op, List.copyOf(arguments)).orElseThrow().value();
    Term body = Terms.implies(Terms.and(guards), property.apply(call, arguments));
    return Terms.triggered(arguments, body, List.of(call));
  }

  private void describe(Value value, int number) {
    Sort sort = value.sort();
    index
        .distinctValues(sort)
        .ifPresent(
            distinct ->
                assertions.add(
                    distinct,
                    () -> {
                      Term element = encoder.value(value);
                      return Terms.and(
                          equal(
                              property("text", sort, Universe.INT, element),
                              Universe.number(number)),
                          isValue(sort, element),
                          universe.isOwn(element, sort));
                    }));
  }

  /** No junk makes new terms without end, unless it lists constants alone. */
  private void bound(Sort sort) {
    index.noJunk(sort).stream()
        .filter(law -> law.enumerated().filter(size -> size <= FEW_CONSTANTS).isPresent())
        .forEach(assertions::universal);
  }
}
