package nojunk.syntax.kore;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;

/**
 * Tells K's faulty no-junk axioms from a user's. K writes one for a sort, with the attribute {@code
 * constructor}, and lists in it every constructor of the module and nothing but injections besides.
 */
final class NoJunkFaults {
  private final Declarations declared;
  private final Subsorts subsorts;
  private final ListMultimap<String, SymbolDeclaration> constructors = LinkedListMultimap.create();
  private final Set<Sort> seen = new HashSet<>();

  NoJunkFaults(Declarations declared, Subsorts subsorts) {
    this.declared = declared;
    this.subsorts = subsorts;
    for (SymbolDeclaration symbol : declared.symbols()) {
      if (symbol.traits().contains(Trait.CONSTRUCTOR) && !symbol.traits().contains(Trait.MACRO)) {
        constructors.put(symbol.op().range().name(), symbol);
      }
    }
  }

  /** Asked of each no-junk axiom in turn. */
  Optional<Fault> of(Written axiom) {
    Sort sort = axiom.formula().sort();
    Optional<SortDeclaration> declaration = declared.of(sort);
    List<Formula> cases = Formulas.disjuncts(axiom.formula());
    if (declaration.isEmpty()
        || !isAsGenerated(axiom, cases)
        || !seen.add(sort)
        || cases.stream().anyMatch(Shapes::isTop)) {
      return Optional.empty();
    } else if (cases.isEmpty()) {
      return Optional.of(Fault.EMPTY_NO_JUNK);
    } else if (declaration.get().hooked()) {
      return Optional.of(Fault.HOOKED_NO_JUNK);
    }
    return declaration.get().hasDomainValues()
        ? Optional.of(Fault.VALUES_NO_JUNK)
        : Optional.empty();
  }

  private boolean isAsGenerated(Written axiom, List<Formula> cases) {
    Sort sort = axiom.formula().sort();
    Set<String> listed = new HashSet<>();
    cases.forEach(it -> Shapes.image(it).ifPresent(op -> listed.add(op.name())));
    String module = axiom.sentence().origin().spec();
    return axiom.attributes().has("constructor")
        && !(cases.isEmpty() && subsorts.hasAnyBelow(sort))
        && constructors.get(sort.name()).stream()
            .filter(symbol -> symbol.origin().spec().equals(module))
            .allMatch(symbol -> listed.contains(symbol.op().name()));
  }
}
