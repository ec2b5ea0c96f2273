package nojunk.syntax.kore;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;

/**
 * Tells K's faulty no-junk axioms from a user's. K writes one for a sort, with the attribute {@code
 * constructor}, and lists in it every constructor but macros and those of its prelude.
 */
final class NoJunkFaults {
  private final Declarations declared;
  private final Subsorts subsorts;
  private final SetMultimap<String, String> constructors = LinkedHashMultimap.create();
  private final Map<Sort, Sentence> generated = new HashMap<>();
  private final List<Op> missingItems;

  /** Adds to the subsorts those that K's axiom for KItem leaves out. */
  NoJunkFaults(Declarations declared, Subsorts subsorts, List<Written> axioms) {
    this.declared = declared;
    this.subsorts = subsorts;
    for (SymbolDeclaration symbol : declared.symbols()) {
      if (symbol.traits().contains(Trait.CONSTRUCTOR) && !symbol.traits().contains(Trait.MACRO)) {
        constructors.put(symbol.op().range().name(), symbol.op().name());
      }
    }
    for (Written axiom : axioms) {
      if (axiom.kind() == Kind.NO_JUNK && hasGeneratedShape(axiom)) {
        generated.putIfAbsent(axiom.formula().sort(), axiom.sentence());
      }
    }
    missingItems =
        generated.containsKey(KNames.ITEM) ? subsorts.addItems(KNames.ITEM, axioms) : List.of();
  }

  private boolean hasGeneratedShape(Written axiom) {
    Formula formula = axiom.formula();
    return axiom.attributes().has("constructor")
        && !(Formulas.disjuncts(formula).isEmpty() && subsorts.hasAnyBelow(formula.sort()))
        && Set.of(KNames.CONS, KNames.NIL).containsAll(unlisted(formula));
  }

  private Set<String> unlisted(Formula noJunk) {
    Set<String> unlisted = new HashSet<>(constructors.get(noJunk.sort().name()));
    Formulas.ops(noJunk).forEach(op -> unlisted.remove(op.name()));
    return unlisted;
  }

  /** Whether it is K's, and says anything. */
  private boolean isSuspect(Written axiom) {
    return axiom.sentence().equals(generated.get(axiom.formula().sort()))
        && Formulas.disjuncts(axiom.formula()).stream().noneMatch(KShapes::isTop);
  }

  Optional<Fault> reasonToSetAside(Written axiom) {
    Optional<SortDeclaration> sort = declared.of(axiom.formula().sort());
    if (sort.isEmpty() || !isSuspect(axiom)) {
      return Optional.empty();
    } else if (Formulas.disjuncts(axiom.formula()).isEmpty()) {
      return Optional.of(Fault.EMPTY_NO_JUNK);
    } else if (sort.get().hooked()) {
      return Optional.of(Fault.HOOKED_NO_JUNK);
    } else if (sort.get().hasDomainValues()) {
      return Optional.of(Fault.VALUES_NO_JUNK);
    }
    return unlisted(axiom.formula()).isEmpty()
        ? Optional.empty()
        : Optional.of(Fault.SEQUENCE_NO_JUNK);
  }

  /** K's axiom for KItem with a case for each sort that it leaves out, if it leaves out any. */
  Optional<Written> widened(Written axiom) {
    if (missingItems.isEmpty()
        || !axiom.formula().sort().equals(KNames.ITEM)
        || !isSuspect(axiom)) {
      return Optional.empty();
    }
    List<Formula> cases = new ArrayList<>(Formulas.disjuncts(axiom.formula()));
    for (Op inj : missingItems) {
      Var value = Var.element("Val", inj.domain().get(0));
      cases.add(Formulas.exists(List.of(value), Formulas.apply(inj, List.of(value))));
    }
    return Optional.of(axiom.saying(Formulas.or(KNames.ITEM, cases)));
  }
}
