package nojunk.prove;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import org.jspecify.annotations.Nullable;

/**
 * Finds the small laws of the functions in a goal. It lists terms by size, takes two that agree on
 * all samples as a conjecture, and builds larger terms only from the first of each kind.
 */
final class Explorer {
  private static final int VARIABLES_PER_SORT = 3;
  private static final int MOST_FUNCTIONS = 24;
  private static final int MOST_TERMS_PER_SIZE = 12_000;
  private static final int KEY_SAMPLES = 10;
  private static final long STEPS_PER_LAW = 8_000;
  private static final int ALGEBRA_AFTER = 3;
  private static final int SPARE_GAPS = 3;
  private static final int MOST_RETRIED = 30;

  private final Context context;
  private final Lemmas lemmas;
  private final List<Fun.Typed> functions;

  /** The terms that are first of their kind, by size. */
  private final List<ListMultimap<Sort, Expr>> bySize = new ArrayList<>();

  private final ListMultimap<Object, Expr> kinds = ArrayListMultimap.create();
  private final Deque<Clause> untried = new ArrayDeque<>();
  private final Set<Clause> seen = new HashSet<>();
  private final List<Clause> unproved = new ArrayList<>();
  private final Deque<App> unsorted = new ArrayDeque<>();
  private final Deque<Clause> algebra;
  private final List<Expr> atoms;
  private int listed;
  private int retried;
  private long usualGaps;

  Explorer(Context context, Lemmas lemmas) {
    this.context = context;
    this.lemmas = lemmas;
    Task task = context.task();
    Set<Fun.Typed> all = new LinkedHashSet<>();
    Set<Sort> sorts = new LinkedHashSet<>();
    Set<Fun> called = context.calls().from(task.goal());
    for (Declared function : task.definitions().keySet()) {
      if (all.size() < MOST_FUNCTIONS
          && called.contains(function)
          && context.tests().canJudge(function)) {
        all.add(function);
        sorts.addAll(function.domain());
        sorts.add(function.range());
      }
    }
    List<Constructor> constructors =
        sorts.stream().flatMap(sort -> context.constructors(sort).stream()).toList();
    constructors.forEach(constructor -> sorts.addAll(constructor.domain()));
    functions = Stream.concat(constructors.stream().limit(MOST_FUNCTIONS), all.stream()).toList();
    bySize.add(ArrayListMultimap.create());
    bySize.add(ArrayListMultimap.create());
    List<Expr> variables = new ArrayList<>();
    for (Sort sort : sorts) {
      for (int i = 0; i < VARIABLES_PER_SORT; i++) {
        variables.add(Canonical.variable(variables.size(), sort));
      }
    }
    variables.forEach(variable -> bySize.get(1).put(variable.sort(), variable));
    atoms = variables;
    algebra = new ArrayDeque<>(AlgebraicLaws.of(functions));
  }

  /**
   * Proves what it can of the laws whose sides are at most this large. Resumes where it left off.
   */
  void explore(int size) {
    if (listed == 0) {
      kinds.clear();
      atoms.forEach(variable -> kinds.put(key(variable), variable));
    }
    while (true) {
      while (!unsorted.isEmpty()) {
        classify(unsorted.element());
        unsorted.remove();
      }
      while (!untried.isEmpty()) {
        if (unproved.stream().noneMatch(law -> covers(law, untried.element()))
            && !attempt(untried.element(), 0)) {
          unproved.add(untried.element());
        }
        untried.remove();
      }
      if (retried < listed) {
        retry(0);
        retry(1);
        retry(0);
        retried = listed;
      }
      if (listed >= size) {
        return;
      }
      for (; listed == ALGEBRA_AFTER && !algebra.isEmpty(); algebra.remove()) {
        if (context.tests().passes(algebra.element()) && !prove(algebra.element(), 2)) {
          unproved.add(algebra.element());
        }
      }
      list(++listed);
    }
  }

  private static boolean covers(Clause law, Clause other) {
    return Exprs.match(law.formula(), other.formula(), new HashMap<>());
  }

  private void retry(int depth) {
    lemmas.restart(lemmas.splits());
    for (Clause clause :
        List.copyOf(unproved.subList(0, Math.min(unproved.size(), MOST_RETRIED)))) {
      if (attempt(clause, depth)) {
        unproved.remove(clause);
      }
    }
  }

  /** Whether the law needs no further attempt. */
  private boolean attempt(Clause clause, int depth) {
    if (new Cases(context)
            .simplify(Goal.of(clause))
            .filter(it -> isNew(it.clause(), clause))
            .isEmpty()
        || !context.tests().passes(clause)) {
      return true;
    }
    return prove(clause, depth);
  }

  private boolean prove(Clause law, int depth) {
    long steps = STEPS_PER_LAW * (1 + 2L * depth);
    boolean proved = context.effort().within(steps, () -> lemmas.prove(law, depth)).isPresent();
    // Ends the exploration if it was its own budget that ran out.
    context.effort().spend(1);
    return proved;
  }

  /** A law that simplifies is left to the one it simplifies to, unless that is larger. */
  private boolean isNew(Clause simplified, Clause law) {
    if (Canonical.of(simplified).clause().equals(law)) {
      return true;
    } else if (simplified.size() <= 2 * law.size()) {
      propose(simplified);
    }
    return false;
  }

  private void propose(Clause law) {
    Clause clause = Canonical.of(law).clause();
    if (seen.add(clause)) {
      untried.add(clause);
    }
  }

  private void list(int size) {
    bySize.add(ArrayListMultimap.create());
    List<App> terms = new ArrayList<>();
    for (Fun.Typed function : functions) {
      int limit = terms.size() + MOST_TERMS_PER_SIZE / functions.size() * 3;
      applications(function, new ArrayList<>(), size - 1, terms, limit);
    }
    // A term with more variables makes a more general law, which then covers its instances.
    Map<App, Integer> variety = Maps.toMap(terms, term -> -Exprs.free(term).size());
    terms.sort(Comparator.comparing(term -> variety.getOrDefault(term, 0)));
    unsorted.addAll(terms);
  }

  private void applications(
      Fun.Typed function, List<Expr> given, int room, List<App> found, int limit) {
    int missing = function.domain().size() - given.size();
    if (missing == 0) {
      if (room == 0) {
        found.add(new App(function, given));
      }
      return;
    }
    for (int size = missing == 1 ? Math.max(room, 1) : 1; size <= room - missing + 1; size++) {
      for (Expr argument : bySize.get(size).get(function.domain().get(given.size()))) {
        if (found.size() < limit) {
          given.add(argument);
          applications(function, given, room - size, found, limit);
          given.remove(given.size() - 1);
        }
      }
    }
  }

  private void classify(App term) {
    @Nullable Object[] values = context.tests().values(term);
    long gaps = Arrays.stream(values).filter(Objects::isNull).count();
    if (Exprs.free(term).size() == term.size() - 1) {
      usualGaps = Math.max(usualGaps, gaps);
    } else if (gaps > usualGaps + SPARE_GAPS) {
      // Too little is known of a term like a power of a power to tell it from others.
      return;
    }
    Object key = key(term);
    if (term.size() == 3 && term.parts().size() == 2 && Calls.isCall(term)) {
      proposeEquality(term);
    }
    for (Expr earlier : kinds.get(key)) {
      if (agree(term, earlier)) {
        Clause law = Clause.denying(List.of(Exprs.not(Exprs.equal(term, earlier))));
        Set<Var> variables = Exprs.free(term);
        if (variables.containsAll(Exprs.free(earlier))
            || Exprs.free(earlier).containsAll(variables)) {
          propose(law);
        }
        return;
      }
    }
    kinds.put(key, term);
    bySize.get(term.size()).put(term.sort(), term);
  }

  /** That a function decides equality lets the prover substitute. */
  private void proposeEquality(App call) {
    if (call.argument(0).sort().equals(call.argument(1).sort())) {
      Expr same = Exprs.equal(call.argument(0), call.argument(1));
      for (Expr value : context.truthValues(call.sort())) {
        Expr holds = value.sort().equals(Sort.BOOL) ? call : Exprs.equal(call, value);
        Expr meaning = value.equals(Expr.FALSE) ? Exprs.not(same) : same;
        if (agree(holds, meaning)) {
          propose(Clause.denying(List.of(Exprs.not(Exprs.equal(holds, meaning)))));
        }
      }
    }
  }

  /** The small samples nearly always have a value, so terms that agree share them. */
  private Object key(Expr term) {
    return List.of(
        term.sort(),
        Arrays.asList(context.tests().values(term)).subList(0, KEY_SAMPLES).hashCode());
  }

  private boolean agree(Expr one, Expr other) {
    @Nullable Object[] these = context.tests().values(one);
    @Nullable Object[] those = context.tests().values(other);
    for (int i = 0; i < these.length; i++) {
      Object value = these[i];
      if (value != null && those[i] != null && !value.equals(those[i])) {
        return false;
      }
    }
    return true;
  }
}
