package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Value;

/**
 * The demands of a task as one closed formula without quantifiers. A witness becomes a new
 * constant. Any other quantifier ranges over all values of a finite sort, and over a few of an
 * infinite one.
 */
final class Instances {
  /** Thrown when the formula outgrows its limit. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooMany() {
      super(null, null, false, false);
    }
  }

  /** The constants that stand for the variables of one instance of a quantifier. */
  record Witness(Quantified formula, List<Declared> constants) {}

  /** Whether a formula must hold, must fail, or is asked for its value. */
  private enum Wish {
    TRUE,
    FALSE,
    EITHER;

    Wish negated() {
      return this == EITHER ? this : this == TRUE ? FALSE : TRUE;
    }
  }

  private record Use(Expr term, Wish wish) {}

  private static final int MAX_FINITE = 5_000;

  final Domains domains;
  final Expr formula;
  final Map<Declared, Definition> definitions = new LinkedHashMap<>();
  final Map<Var, Declared> goalConstants = new LinkedHashMap<>();
  final List<Witness> witnesses = new ArrayList<>();

  /** The opaque sorts of which a quantifier tries every element, so that their size matters. */
  final Set<Sort> enumerated = new LinkedHashSet<>();

  private final Set<Fun> invented = new LinkedHashSet<>();
  private final SetMultimap<Sort, Expr> mentioned = LinkedHashMultimap.create();
  private final Map<Value, Expr> terms = new HashMap<>();
  private final List<Expr> conjuncts = new ArrayList<>();
  private final SmallValues values;
  private final int breadth;
  private long room;
  private boolean exact = true;

  /**
   * Throws {@link TooMany} if it takes more nodes than there is room for.
   *
   * @param breadth grows with the number of values that are tried of an infinite sort
   */
  Instances(Task task, Demands demands, Domains domains, int breadth, long room) {
    this.domains = domains;
    this.breadth = breadth;
    this.room = room;
    values = new SmallValues(domains);
    Map<Var, Expr> goalValues = new HashMap<>();
    for (Var variable : demands.variables()) {
      Declared constant = invent(variable.sort());
      goalConstants.put(variable, constant);
      goalValues.put(variable, Exprs.app(constant));
    }
    List<Expr> wanted = new ArrayList<>();
    demands.axioms().stream()
        .map(Sentence::formula)
        .filter(axiom -> !looksLikeLemma(axiom, task))
        .forEach(wanted::add);
    wanted.add(Exprs.not(demands.goal()));
    if (wanted.stream().anyMatch(Exprs::hasQuantifier)) {
      wanted.forEach(each -> noteClosedTerms(Exprs.substitute(each, goalValues)));
    }
    for (Expr each : wanted) {
      Expr ground = ground(each, Wish.TRUE, goalValues, new HashMap<>());
      conjuncts.addAll(ground.applies(Builtin.AND) ? ground.parts() : List.of(ground));
    }
    task.definitions().forEach((name, definition) -> definitions.put(name, ground(definition)));
    formula = Exprs.and(conjuncts);
  }

  /** Whether no quantifier was cut short. */
  boolean isExact() {
    return exact;
  }

  boolean isInvented(Fun function) {
    return invented.contains(function);
  }

  /** A law of defined functions. Its instances would slow the search and hardly guide it. */
  private boolean looksLikeLemma(Expr axiom, Task task) {
    if (!(axiom instanceof Quantified law)
        || !law.universal()
        || law.variables().stream().allMatch(variable -> values.isFinite(variable.sort()))) {
      return false;
    }
    Set<Fun> called = new LinkedHashSet<>();
    collectCalls(axiom, task, called);
    return !called.isEmpty() && task.definitions().keySet().containsAll(called);
  }

  private static void collectCalls(Expr term, Task task, Set<Fun> called) {
    for (Fun function : Exprs.functions(term)) {
      if (function instanceof Declared declared && called.add(declared)) {
        Definition definition = task.definitions().get(declared);
        if (definition != null) {
          collectCalls(definition.body(), task, called);
        }
      }
    }
  }

  private void noteClosedTerms(Expr formula) {
    for (Expr term : ImmutableList.copyOf(Exprs.subterms(formula)).reverse()) {
      if (!values.isFinite(term.sort())
          && Exprs.free(term).isEmpty()
          && !Exprs.hasQuantifier(term)) {
        mentioned.put(term.sort(), term);
      }
    }
  }

  private Declared invent(Sort sort) {
    Declared constant = new Declared("|" + invented.size(), ImmutableList.of(), sort);
    invented.add(constant);
    return constant;
  }

  private Definition ground(Definition it) {
    if (!Exprs.hasQuantifier(it.body())) {
      return it;
    }
    Expr body = ground(it.body(), Wish.EITHER, Map.of(), new HashMap<>());
    return new Definition(it.function(), it.parameters(), body, it.corecursive(), it.grounds());
  }

  private Expr ground(Expr term, Wish wish, Map<Var, Expr> bound, Map<Use, Expr> done) {
    if (term instanceof Var variable) {
      return bound.getOrDefault(variable, term);
    }
    Expr result = done.get(new Use(term, wish));
    if (result == null) {
      if (--room < 0) {
        throw new TooMany();
      }
      result =
          term instanceof App app
              ? groundParts(app, wish, bound, done)
              : expand((Quantified) term, wish, bound);
      done.put(new Use(term, wish), result);
    }
    return result;
  }

  private Expr groundParts(App app, Wish wish, Map<Var, Expr> bound, Map<Use, Expr> done) {
    List<Expr> parts = new ArrayList<>();
    for (Expr part : app.parts()) {
      boolean keepsWish =
          app.applies(Builtin.AND)
              || app.applies(Builtin.OR)
              || (app.applies(Builtin.ITE) && !parts.isEmpty());
      Wish inner = keepsWish ? wish : app.applies(Builtin.NOT) ? wish.negated() : Wish.EITHER;
      parts.add(ground(part, inner, bound, done));
    }
    return new App(app.function(), parts);
  }

  private Expr expand(Quantified formula, Wish wish, Map<Var, Expr> bound) {
    List<Var> variables = formula.variables();
    List<List<Expr>> tuples;
    if (wish == (formula.universal() ? Wish.FALSE : Wish.TRUE)) {
      List<Declared> constants = variables.stream().map(each -> invent(each.sort())).toList();
      witnesses.add(new Witness(formula, constants));
      tuples = List.of(constants.stream().<Expr>map(Exprs::app).toList());
    } else {
      boolean finite = variables.stream().allMatch(each -> values.isFinite(each.sort()));
      List<List<Expr>> choices = variables.stream().map(each -> range(each.sort())).toList();
      tuples = SmallValues.tuples(choices, finite ? MAX_FINITE : 40 * breadth * breadth);
      exact &= finite && tuples.size() < MAX_FINITE / 2;
    }
    List<Expr> instances = new ArrayList<>();
    for (List<Expr> tuple : tuples) {
      Map<Var, Expr> inner = new HashMap<>(bound);
      for (int i = 0; i < tuple.size(); i++) {
        inner.put(variables.get(i), tuple.get(i));
      }
      instances.add(ground(formula.body(), wish, inner, new HashMap<>()));
    }
    return formula.universal() ? Exprs.and(instances) : Exprs.or(instances);
  }

  private List<Expr> range(Sort sort) {
    for (Sort part : domains.within(sort)) {
      noteEnumerated(part);
    }
    noteEnumerated(sort);
    Set<Expr> range = new LinkedHashSet<>(mentioned.get(sort));
    for (Value value :
        values.of(sort, values.isFinite(sort) ? MAX_FINITE : 1 + breadth * breadth)) {
      range.add(terms.computeIfAbsent(value, it -> term(it, new ArrayList<>())));
    }
    return List.copyOf(range);
  }

  private void noteEnumerated(Sort sort) {
    if (sort.kind() == Sort.Kind.OPAQUE) {
      enumerated.add(sort);
    }
  }

  /** A cycle becomes a constant, with the equation of which it is the one solution. */
  private Expr term(Value value, List<Expr> path) {
    if (value instanceof Value.Loop loop) {
      return path.get(path.size() - loop.levels());
    }
    Value.Built built = (Value.Built) value;
    Sort sort = built.constructor().range();
    Expr self = sort.kind() == Sort.Kind.CODATA ? Exprs.app(invent(sort)) : new Var("", sort);
    path.add(self);
    App term =
        new App(built.constructor(), built.fields().stream().map(it -> term(it, path)).toList());
    path.remove(path.size() - 1);
    if (self instanceof Var || built.fields().isEmpty()) {
      return term;
    }
    conjuncts.add(Exprs.equal(self, term));
    return self;
  }
}
