package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;

/**
 * The part that each sort and symbol is to play in the model. It is a guess from the axioms and
 * traits: a wrong one makes some axiom fail its check.
 *
 * <p>A sentence with sort parameters is checked once, over unknown sorts. So a symbol with
 * parameters plays the same part at all its instances, and {@link #isUniform} tells where a sort
 * does not.
 */
final class Outline {
  private final Subsorts subsorts;
  private final Map<String, SymbolDeclaration> symbols = new LinkedHashMap<>();
  private final ImmutableList<Sort> sorts;
  private final Set<Sort> integers = new LinkedHashSet<>();
  private final Set<Sort> booleans = new LinkedHashSet<>();
  private final Set<String> withValues = new HashSet<>();
  private final Set<String> hooked = new HashSet<>();
  private final Set<String> closed = new HashSet<>();
  private final Set<String> irregular = new HashSet<>();
  private final Map<String, Builtin> hooks = new HashMap<>();
  private final SetMultimap<String, Op> constructors = LinkedHashMultimap.create();
  private final MutableGraph<Op> overloads =
      GraphBuilder.directed().incidentEdgeOrder(ElementOrder.stable()).build();
  private final Map<Op, Optional<Op>> semilattices = new LinkedHashMap<>();
  private final Set<String> rewritten = new HashSet<>();
  private final Set<String> lawful = new HashSet<>();
  private final ListMultimap<String, Equation> equations = ArrayListMultimap.create();

  Outline(Definition definition) {
    definition.symbols().forEach(symbol -> symbols.put(symbol.op().name(), symbol));
    sorts = definition.sorts().stream().map(SortDeclaration::sort).collect(toImmutableList());
    definition.sorts().forEach(this::readSort);
    definition.axioms().forEach(axiom -> readSortFact(axiom.fact()));
    subsorts = Subsorts.of(definition, this::isBuiltIn);
    subsorts.upper().forEach(sort -> irregular.add(sort.name()));
    definition.axioms().forEach(this::readMeaning);
    definition.axioms().forEach(this::readConstructors);
    symbols.values().stream()
        .filter(symbol -> symbol.traits().contains(Trait.CONSTRUCTOR))
        .forEach(symbol -> addConstructor(symbol.op()));
    overloads.nodes().stream()
        .filter(this::isConstructor)
        .flatMap(op -> smaller(op).stream())
        .filter(op -> !has(op, Trait.FUNCTION))
        .forEach(this::addConstructor);
  }

  private void readSort(SortDeclaration declared) {
    if (declared.hooked()) {
      hooked.add(declared.sort().name());
    }
    if (declared.hasDomainValues()) {
      withValues.add(declared.sort().name());
    }
  }

  private void readSortFact(Fact fact) {
    if (fact instanceof Fact.Integers it && isPlain(it.sort()) && !isBuiltIn(it.sort())) {
      integers.add(it.sort());
    } else if (fact instanceof Fact.Booleans it && isPlain(it.sort()) && !isBuiltIn(it.sort())) {
      booleans.add(it.sort());
    } else if (fact instanceof Fact.DistinctValues it) {
      withValues.add(it.sort().name());
    }
  }

  private static boolean isPlain(Sort sort) {
    return !sort.isParameter() && sort.arguments().isEmpty();
  }

  private void readMeaning(Sentence axiom) {
    if (axiom.fact() instanceof Fact.Hook hook) {
      declared(hook.op())
          .filter(op -> fitsSignature(op, hook.meaning()))
          .ifPresent(op -> hooks.putIfAbsent(op.name(), hook.meaning()));
    }
    Optional<Equation> read = axiom.formula().flatMap(Equation::of);
    if (read.isEmpty() || !(read.get().left() instanceof Apply left)) {
      return;
    }
    switch (axiom.kind()) {
      case ALGEBRAIC -> readLaw(left, read.get().right());
      case OVERLOAD -> readOverload(left, read.get().right());
      case EQUATION, OTHER -> {
        equations.put(left.op().name(), read.get());
        if (subsorts.uninjected(left) instanceof Apply subject) {
          rewritten.add(subject.op().name());
        }
      }
      default -> {}
    }
  }

  private boolean fitsSignature(Op op, Builtin meaning) {
    List<Sort> all = new ArrayList<>(op.domain());
    all.add(op.range());
    String letters = meaning.signature();
    return all.size() == letters.length()
        && IntStream.range(0, all.size())
            .allMatch(
                i ->
                    switch (letters.charAt(i)) {
                      case 'i' -> isInteger(all.get(i));
                      case 'b' -> isBoolean(all.get(i));
                      default -> all.get(i).equals(all.get(letters.indexOf('s')));
                    });
  }

  /** A constant function is associative and commutative; units and idempotence take more. */
  private void readLaw(Apply left, Formula right) {
    Op op = left.op();
    Formulas.ops(left).forEach(it -> lawful.add(it.name()));
    if (op.sorts().isEmpty()
        && op.domain().equals(List.of(op.range(), op.range()))
        && right instanceof Var) {
      Optional<Op> unit =
          Formulas.ops(left).stream()
              .filter(
                  it ->
                      it.sorts().isEmpty()
                          && it.domain().isEmpty()
                          && it.range().equals(op.range()))
              .findFirst();
      semilattices.merge(op, unit, (first, second) -> first.or(() -> second));
    }
  }

  /** Each overload is strictly below the other in some sort, so there are no cycles. */
  private void readOverload(Apply left, Formula right) {
    Formula inner =
        right instanceof Apply it && subsorts.includes(it.op()) ? it.arguments().get(0) : right;
    if (inner instanceof Apply call && subsorts.isNarrower(call.op(), left.op())) {
      overloads.putEdge(left.op(), call.op());
    }
  }

  private void readConstructors(Sentence axiom) {
    if (axiom.fact() instanceof Fact.Constructor it) {
      addConstructor(it.op());
    }
    axiom.formula().ifPresent(formula -> readConstructors(axiom.kind(), formula));
  }

  private void readConstructors(Kind kind, Formula formula) {
    if (kind == Kind.NO_CONFUSION) {
      Formulas.ops(formula).forEach(this::addConstructor);
    } else if (kind == Kind.NO_JUNK || kind == Kind.OTHER) {
      List<Formula> cases = Formulas.disjuncts(formula).stream().map(Outline::opened).toList();
      boolean closes = cases.stream().allMatch(Apply.class::isInstance);
      if (closes) {
        closed.add(formula.sort().name());
      }
      for (Formula each : cases) {
        if (each instanceof Apply call
            && (closes || (kind == Kind.NO_JUNK && !has(call.op(), Trait.FUNCTION)))) {
          addConstructor(call.op());
        }
      }
    }
  }

  private static Formula opened(Formula formula) {
    return Formulas.is(Binder.EXISTS, formula) ? opened(formula.parts().get(0)) : formula;
  }

  /** The sort of a result must tell the instance, and every instance of the sort must have one. */
  private void addConstructor(Op instance) {
    Op op = declared(instance).orElse(null);
    if (op == null
        || op.range().isParameter()
        || isBuiltIn(op.range())
        || hooks.containsKey(op.name())
        || semilattices.containsKey(op)
        || subsorts.isInjection(op)) {
      return;
    }
    if (op.sorts().isEmpty()) {
      irregular.add(op.range().name());
      constructors.put(op.range().name(), op);
    } else if (ImmutableMultiset.copyOf(op.sorts())
        .equals(ImmutableMultiset.copyOf(op.range().arguments()))) {
      constructors.put(op.range().name(), op);
    }
  }

  /** The declared symbol that this is an instance of. */
  Optional<Op> declared(Op op) {
    return Optional.ofNullable(symbols.get(op.name()))
        .map(SymbolDeclaration::op)
        .filter(it -> it.equals(op) || it.match(op).isPresent());
  }

  private boolean has(Op op, Trait trait) {
    SymbolDeclaration symbol = symbols.get(op.name());
    return symbol != null && symbol.traits().contains(trait);
  }

  ImmutableList<Sort> sorts() {
    return sorts;
  }

  List<Op> symbols() {
    return symbols.values().stream().map(SymbolDeclaration::op).toList();
  }

  Subsorts subsorts() {
    return subsorts;
  }

  boolean isInteger(Sort sort) {
    return integers.contains(sort);
  }

  boolean isBoolean(Sort sort) {
    return booleans.contains(sort);
  }

  boolean isBuiltIn(Sort sort) {
    return isInteger(sort) || isBoolean(sort);
  }

  /** Whether it has domain values that are neither integers nor Booleans. */
  boolean hasTokens(Sort sort) {
    return !sort.isParameter() && withValues.contains(sort.name()) && !isBuiltIn(sort);
  }

  boolean isHooked(Sort sort) {
    return !sort.isParameter() && hooked.contains(sort.name());
  }

  /** Whether an axiom lists all its elements. */
  boolean isClosed(Sort sort) {
    return closed.contains(sort.name());
  }

  /** Whether all its instances are built alike from the carriers of its parameters. */
  boolean isUniform(Sort sort) {
    return sort.isGround() || sort.isParameter() || !irregular.contains(sort.name());
  }

  /** The constructors whose results have just this sort. */
  List<Op> constructors(Sort sort) {
    List<Op> found = new ArrayList<>();
    for (Op op : constructors.get(sort.name())) {
      Map<Sort, Sort> bindings = new HashMap<>();
      if (op.range().match(sort, bindings)) {
        found.add(op.with(bindings));
      }
    }
    return found;
  }

  boolean isConstructor(Op op) {
    return declared(op).filter(it -> constructors.containsEntry(it.range().name(), it)).isPresent();
  }

  boolean isOverloaded(Op op) {
    return overloads.nodes().contains(op);
  }

  /** All its overloads at narrower sorts. */
  List<Op> smaller(Op op) {
    return isOverloaded(op)
        ? Graphs.reachableNodes(overloads, op).stream().filter(it -> !it.equals(op)).toList()
        : List.of();
  }

  Optional<Builtin> hook(Op op) {
    return declared(op).map(it -> hooks.get(it.name()));
  }

  boolean isSemilattice(Op op) {
    return semilattices.containsKey(op) && hook(op).isEmpty();
  }

  Optional<Op> unit(Op op) {
    return semilattices.getOrDefault(op, Optional.empty());
  }

  /** All that is written about calls of the symbol, at any instance. */
  List<Equation> equations(Op op) {
    return declared(op).isPresent() ? equations.get(op.name()) : List.of();
  }

  /** Whether a rule could turn the symbol's terms into others, or others into them. */
  boolean isRewritten(Op op) {
    return Stream.concat(Stream.of(op), smaller(op).stream())
        .anyMatch(
            it -> has(it, Trait.MACRO) || has(it, Trait.FUNCTION) || rewritten.contains(it.name()));
  }

  /** Whether it has equations, and nothing else gives it a meaning. */
  boolean isProgrammed(Op op) {
    return !equations(op).isEmpty()
        && hook(op).isEmpty()
        && !isConstructor(op)
        && !subsorts.isInjection(op)
        && !lawful.contains(op.name())
        && !isOverloaded(op);
  }
}
