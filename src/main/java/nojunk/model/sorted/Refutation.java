package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/** Looks for values at which a claim fails in a model. */
final class Refutation {
  private Refutation() {}

  /** A {@code sat} only suggests the values. They count once the claim is refuted at them. */
  static Optional<ImmutableMap<String, Formula>> find(
      Interpretation model, Formula claim, Map<Sort, Sort> sorts, Oracle oracle) {

    Set<Var> variables = new LinkedHashSet<>(Formulas.free(claim));
    Formula body = claim;
    while (body instanceof Bind bind && bind.binder() == Binder.FORALL) {
      variables.add(bind.variable());
      body = bind.body();
    }
    if (variables.stream().anyMatch(Var::isSet)) {
      return Optional.empty();
    }
    Map<Var, Var> instances = Maps.toMap(variables, it -> (Var) Formulas.instantiate(it, sorts));
    Map<Var, Term.Var> constants =
        Maps.toMap(instances.values(), it -> model.carriers().variable(it.name(), it.sort()));
    Formula ground = Formulas.instantiate(body, sorts);
    Library library = model.library();
    Term fails = Terms.not(model.under(constants).all(ground));
    List<String> wanted = constants.values().stream().map(Term.Var::name).toList();
    if (fails.equals(Terms.FALSE)
        || !(oracle.ask(library.exact(List.of(fails), constants.values()), wanted)
            instanceof Answer.Sat sat)) {
      return Optional.empty();
    }
    Map<Var, Term> values =
        Maps.transformValues(constants, it -> requireNonNull(sat.values().get(it.name())));
    Map<String, Formula> shown = new LinkedHashMap<>();
    instances.forEach(
        (written, variable) -> {
          String name = written.name();
          shown.put(
              shown.containsKey(name) ? name + ":" + written.sort() : name,
              model.carriers().read(requireNonNull(values.get(variable)), variable.sort()));
        });
    Script holds = library.exact(List.of(model.under(values).all(ground)), List.of());
    return oracle.ask(holds, List.of()) instanceof Answer.Unsat
        ? Optional.of(ImmutableMap.copyOf(shown))
        : Optional.empty();
  }
}
