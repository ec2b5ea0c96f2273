package nojunk.probe;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Law;

/** Which symbols build values and which compute them. Values here leave inclusions out. */
final class Grammar {
  private final AxiomIndex index;
  private final Set<Op> free = new LinkedHashSet<>();
  private final ListMultimap<Sort, Op> builders = ArrayListMultimap.create();
  private final Map<Op, Set<Op>> overloads = new HashMap<>();
  private final Map<Sort, Set<Value>> values = new HashMap<>();
  private final Map<Object, Renamed> renamed = new HashMap<>();
  private final Map<Op, List<Law>> rules = new HashMap<>();

  Grammar(AxiomIndex index, Definition definition) {
    this.index = index;
    Set<String> computed = new LinkedHashSet<>();
    Set<String> declared = new LinkedHashSet<>();
    for (Definition.SymbolDeclaration symbol : definition.symbols()) {
      Set<Trait> traits = symbol.traits();
      if (traits.contains(Trait.FUNCTION) || traits.contains(Trait.MACRO)) {
        computed.add(symbol.op().name());
      } else if (traits.contains(Trait.CONSTRUCTOR)
          || traits.contains(Trait.ANYWHERE)
          || traits.contains(Trait.INJECTION)) {
        declared.add(symbol.op().name());
      }
    }
    for (Op op : index.totalSymbols()) {
      boolean builds =
          isKeptApart(op)
              || declared.contains(op.name())
              || (!computed.contains(op.name()) && index.withHead(op).isEmpty());
      if (builds && !isBuiltin(op.range())) {
        free.add(op);
        builders.put(op.range(), op);
      }
    }
    index.laws().forEach(this::note);
  }

  private void note(Law law) {
    Formulas.walk(
        law.predicate(),
        part -> {
          if (part instanceof Value value) {
            values.computeIfAbsent(value.sort(), sort -> new LinkedHashSet<>()).add(value);
          }
        });
    if (law.kind() == Kind.OVERLOAD && law.head().isPresent()) {
      Formula right = plain(law.equation().orElseThrow().right());
      if (right instanceof Apply smaller
          && smaller.op().sorts().isEmpty()
          && smaller.arguments().size() == law.head().get().domain().size()) {
        overloads.computeIfAbsent(law.head().get(), op -> new LinkedHashSet<>()).add(smaller.op());
      }
    } else if (law.kind() == Kind.ALGEBRAIC && law.head().isPresent()) {
      // A collection is built from its unit and its concatenation.
      for (Op op : Formulas.ops(law.predicate())) {
        if (op.domain().isEmpty()
            && index.total(op).isPresent()
            && !builders.containsEntry(op.range(), op)) {
          builders.put(op.range(), op);
        }
      }
    }
  }

  private boolean isKeptApart(Op op) {
    return index.constructor(op).isPresent() || !index.apartFrom(op).isEmpty();
  }

  AxiomIndex index() {
    return index;
  }

  boolean isBuiltin(Sort sort) {
    return index.isIntegers(sort) || index.isBooleans(sort);
  }

  /** Whether the term's head tells it from any term with another such head. */
  boolean isRigid(Formula term) {
    return term instanceof Value || (term instanceof Apply call && free.contains(call.op()));
  }

  /** The symbols that build the sort's own values. */
  List<Op> builders(Sort sort) {
    return builders.get(sort);
  }

  /** The domain values that the laws mention. No others are made up, as the sort may have none. */
  List<Value> values(Sort sort) {
    return List.copyOf(values.getOrDefault(sort, Set.of()));
  }

  /** Whether a value built with the second symbol is one of the first. */
  boolean covers(Op larger, Op smaller) {
    return larger.equals(smaller) || overloads.getOrDefault(larger, Set.of()).contains(smaller);
  }

  /** The equations to compute the symbol by. Lemmas are only ever tested. */
  List<Law> rules(Op op) {
    return rules.computeIfAbsent(
        op,
        unused -> {
          List<Law> found = new ArrayList<>();
          for (Law law : index.withHead(op)) {
            boolean defines = law.kind() == Kind.EQUATION && !isKeptApart(op);
            if ((defines || law.kind() == Kind.OVERLOAD) && index.meaning(op).isEmpty()) {
              found.add(law);
            }
          }
          return found;
        });
  }

  Renamed renamed(Law law, int copy) {
    return renamed.computeIfAbsent(List.of(law, copy), unused -> Renamed.of(law, copy));
  }

  /** Less the inclusions around it. */
  Formula plain(Formula formula) {
    return formula instanceof Apply call && index.isInclusion(call.op())
        ? plain(call.arguments().get(0))
        : formula;
  }
}
