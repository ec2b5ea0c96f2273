package nojunk.syntax.mlt;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Prelude;
import nojunk.logic.Variables;

/** Gathers a spec's axioms. None is left out unless another says the same under its name. */
final class AxiomList {
  private final List<Axiom> axioms = new ArrayList<>();
  private final Set<Axiom> seen = Sets.newIdentityHashSet();
  private final ListMultimap<String, Axiom> byName = ArrayListMultimap.create();

  AxiomList() {
    Prelude.AXIOMS.forEach(this::add);
  }

  void add(Axiom axiom) {
    boolean mayRecur = axiom.kind() == Axiom.Kind.GENERATED || axiom.kind() == Axiom.Kind.DEFINED;
    if (seen.add(axiom) && !(mayRecur && has(axiom))) {
      axioms.add(axiom);
      byName.put(axiom.name(), axiom);
    }
  }

  /** Gives one of the axioms another pattern. */
  void restate(Axiom axiom, Pattern pattern) {
    if (!pattern.equals(axiom.pattern())) {
      Axiom restated = new Axiom(axiom.name(), pattern, axiom.kind(), axiom.origin());
      Collections.replaceAll(axioms, axiom, restated);
      Collections.replaceAll(byName.get(axiom.name()), axiom, restated);
    }
  }

  /** Whether a declaration has given the same axiom already. */
  boolean has(Axiom axiom) {
    return byName.get(axiom.name()).stream()
        .filter(other -> other.kind() != Axiom.Kind.WRITTEN)
        .anyMatch(
            other ->
                Variables.canonical(other.pattern()).equals(Variables.canonical(axiom.pattern())));
  }

  ImmutableList<Axiom> named(String name) {
    return ImmutableList.copyOf(byName.get(name));
  }

  ImmutableList<Axiom> all() {
    return ImmutableList.copyOf(axioms);
  }
}
