package nojunk.prove;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * Derivations that leave the search to the solver: they state the axioms, the definitions and some
 * lemmas for all values. They serve goals that rewriting cannot take, such as those with {@code
 * exists}.
 */
public final class Sketches {
  private static final int MOST_VARIABLES = 4;
  private static final int MOST_EQUATIONS = 200;

  private final Task task;
  private final Expr claim;
  private final List<Use> facts = new ArrayList<>();
  private int made;

  public Sketches(Task task, List<Derivation> lemmas) {
    this.task = task;
    claim = Universals.open(task.goal());
    List<Expr> formulas = new ArrayList<>(List.of(claim));
    for (Sentence axiom : task.axioms()) {
      formulas.add(axiom.formula());
      facts.add(new Use.Whole(axiom));
    }
    for (Derivation lemma : lemmas) {
      formulas.add(lemma.claim());
      facts.add(everywhere(new Use.OfLemma(lemma), lemma.claim(), Map.of()));
    }
    Set<Fun> called = new Calls(task).from(formulas);
    for (Definition definition : task.definitions().values()) {
      if (called.contains(definition.function())) {
        List<Var> parameters =
            definition.parameters().stream().map(it -> fresh(it.sort())).toList();
        Expr body = Exprs.substitute(definition.body(), zip(definition.parameters(), parameters));
        equations(new App(definition.function(), parameters), body, facts.size() + MOST_EQUATIONS);
      }
    }
  }

  public Derivation withoutInduction() {
    return new Derivation(claim, Order.Sizes.NONE, facts);
  }

  /** One for each of the first variables of data, by induction on its fields and on theirs. */
  public List<Derivation> byInduction() {
    return Exprs.free(claim).stream()
        .filter(variable -> !parts(variable).isEmpty())
        .limit(MOST_VARIABLES)
        .map(this::byInduction)
        .toList();
  }

  private Derivation byInduction(Var variable) {
    List<Use> uses = new ArrayList<>(facts);
    List<Expr> smaller = parts(variable);
    if (smaller.size() == 1) {
      smaller.addAll(parts(smaller.get(0)));
    }
    for (Expr part : smaller) {
      uses.add(everywhere(new Use.Hypothesis(), claim, Map.of(variable, part)));
    }
    return new Derivation(
        claim, new Order.Sizes(ImmutableList.of(ImmutableList.of(variable))), uses);
  }

  private List<Expr> parts(Expr value) {
    List<Expr> parts = new ArrayList<>();
    if (value.sort().kind() == Sort.Kind.DATA) {
      for (Constructor constructor : task.signature().constructors(value.sort())) {
        parts.addAll(Exprs.rebuilt(constructor, value).parts());
      }
    }
    parts.removeIf(part -> !part.sort().equals(value.sort()));
    return parts;
  }

  private Use everywhere(Use.Source source, Expr formula, Map<Var, Expr> fixed) {
    List<Var> open = Exprs.free(formula).stream().filter(it -> !fixed.containsKey(it)).toList();
    ImmutableList<Var> bound = open.stream().map(it -> fresh(it.sort())).collect(toImmutableList());
    ImmutableMap<Var, Expr> values =
        ImmutableMap.<Var, Expr>builder().putAll(zip(open, bound)).putAll(fixed).buildOrThrow();
    return new Use.ForAll(bound, new Use.Instance(source, values));
  }

  /**
   * Splits the parameters that the body tests, so that a solver unfolds only what makes progress.
   */
  private void equations(App call, Expr body, int limit) {
    Expr rest = Exprs.evaluated(body);
    Set<Var> variables = Exprs.free(call);
    Optional<Var> tested =
        Exprs.subterms(rest).stream()
            .filter(term -> term instanceof App app && Rewriter.inspects(app.function()))
            .map(term -> term.parts().get(0))
            .filter(term -> term instanceof Var && variables.contains(term))
            .map(Var.class::cast)
            .findFirst();
    if (tested.isEmpty() || facts.size() >= limit || call.size() > MOST_EQUATIONS / 10) {
      facts.add(new Use.ForAll(ImmutableList.copyOf(variables), new Use.Unfolding(call)));
      return;
    }
    for (Constructor constructor : task.signature().constructors(tested.get().sort())) {
      List<Var> fields = constructor.domain().stream().map(this::fresh).toList();
      Map<Var, Expr> value = Map.of(tested.get(), new App(constructor, fields));
      Expr branch = Exprs.substitute(Exprs.branch(rest, value), value);
      equations((App) Exprs.substitute(call, value), branch, limit);
    }
  }

  private Var fresh(Sort sort) {
    Set<Var> taken = Exprs.free(claim);
    Var variable = new Var("v" + made++, sort);
    return taken.contains(variable) ? fresh(sort) : variable;
  }

  private static Map<Var, Expr> zip(List<Var> variables, List<Var> values) {
    Map<Var, Expr> pairs = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      pairs.put(variables.get(i), values.get(i));
    }
    return pairs;
  }
}
