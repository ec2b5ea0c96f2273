package nojunk.prove;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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
 * Guesses equations between the small terms of a goal's functions. It lists terms by size, takes
 * two that agree on all samples as a guess, and builds larger terms only from the first of each
 * kind.
 */
final class SmallTerms {
  private static final int VARIABLES_PER_SORT = 3;
  private static final int MOST_FUNCTIONS = 24;
  private static final int MOST_TERMS_PER_SIZE = 12_000;
  private static final int KEY_SAMPLES = 10;
  private static final int SPARE_GAPS = 3;

  private final Context context;
  private final Consumer<Clause> guesses;
  private final List<Fun.Typed> functions;
  private final List<Expr> atoms;

  /** The terms that are first of their kind, by size. */
  private final List<ListMultimap<Sort, Expr>> bySize = new ArrayList<>();

  private final ListMultimap<Object, Expr> kinds = ArrayListMultimap.create();
  private final Deque<App> unsorted = new ArrayDeque<>();
  private int listed;
  private long usualGaps;

  SmallTerms(Context context, Consumer<Clause> guesses) {
    this.context = context;
    this.guesses = guesses;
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
  }

  /** What the terms are built from. */
  List<Fun.Typed> functions() {
    return functions;
  }

  /** The size of the largest terms so far. */
  int listed() {
    return listed;
  }

  /** Compares each new term with the earlier ones. If the effort runs out, it resumes there. */
  void guess() {
    if (listed == 0) {
      kinds.clear();
      atoms.forEach(variable -> kinds.put(key(variable), variable));
    }
    while (!unsorted.isEmpty()) {
      classify(unsorted.element());
      unsorted.remove();
    }
  }

  /** Lists the terms of the next size. */
  void grow() {
    listed++;
    bySize.add(ArrayListMultimap.create());
    List<App> terms = new ArrayList<>();
    for (Fun.Typed function : functions) {
      int limit = terms.size() + MOST_TERMS_PER_SIZE / functions.size() * 3;
      applications(function, new ArrayList<>(), listed - 1, terms, limit);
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
      guessEquality(term);
    }
    for (Expr earlier : kinds.get(key)) {
      if (agree(term, earlier)) {
        Clause law = Clause.asserting(Exprs.equal(term, earlier));
        Set<Var> variables = Exprs.free(term);
        if (variables.containsAll(Exprs.free(earlier))
            || Exprs.free(earlier).containsAll(variables)) {
          guesses.accept(law);
        }
        return;
      }
    }
    kinds.put(key, term);
    bySize.get(term.size()).put(term.sort(), term);
  }

  /** That a function decides equality lets the prover substitute. */
  private void guessEquality(App call) {
    if (call.argument(0).sort().equals(call.argument(1).sort())) {
      Expr same = Exprs.equal(call.argument(0), call.argument(1));
      for (Expr value : context.truthValues(call.sort())) {
        Expr holds = value.sort().equals(Sort.BOOL) ? call : Exprs.equal(call, value);
        Expr meaning = value.equals(Expr.FALSE) ? Exprs.not(same) : same;
        if (agree(holds, meaning)) {
          guesses.accept(Clause.asserting(Exprs.equal(holds, meaning)));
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
