package nojunk.logic.recognise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/**
 * Finds a sort for each term of one pattern, by unification. Where several readings fit, any is
 * sound, since each typing holds.
 */
final class Inference {
  /** One occurrence of a symbol, with the sorts of its arguments and of its result. */
  static final class Use {
    private final Symbol symbol;
    private final List<Pattern> sorts;
    private List<Meaning> meanings;
    private List<Pattern> instance = List.of();

    private Use(Symbol symbol, List<Pattern> sorts, List<Meaning> meanings) {
      this.symbol = symbol;
      this.sorts = sorts;
      this.meanings = meanings;
    }

    Pattern range() {
      return sorts.get(sorts.size() - 1);
    }

    /** Known once the inference is solved. */
    Meaning meaning() {
      return meanings.get(0);
    }

    /** The sorts that replace the meaning's parameters. */
    List<Pattern> instance() {
      return instance;
    }
  }

  /** Sorts that double at each level of a term are given up. */
  private static final int MAX_STEPS = 1_000_000;

  private final Set<Pattern> unknowns = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Use> overloaded = new ArrayList<>();
  private Map<Pattern, Pattern> solution = new HashMap<>();
  private int steps;

  Pattern unknown() {
    Pattern unknown = new ElementVar("?" + unknowns.size());
    unknowns.add(unknown);
    return unknown;
  }

  Use use(Symbol symbol, List<Meaning> meanings, List<Pattern> arguments) {
    List<Pattern> sorts = new ArrayList<>(arguments);
    sorts.add(unknown());
    Use use =
        new Use(
            symbol,
            sorts,
            meanings.stream().filter(it -> it.domain().size() == arguments.size()).toList());
    Untranslatable.unless(!use.meanings.isEmpty());
    uses.add(use);
    if (use.meanings.size() == 1) {
      Untranslatable.unless(adopt(use, use.meaning()));
    } else {
      overloaded.add(use);
    }
    return use;
  }

  /** Makes the symbol's first occurrence that of this instance. */
  void pin(Instance instance) {
    Symbol symbol = instance.typing().symbol();
    Use first = uses.stream().filter(use -> use.symbol.equals(symbol)).findFirst().orElse(null);
    if (first == null || !unifyAll(first.sorts, instance.sorts())) {
      throw new Untranslatable();
    }
  }

  void equate(Pattern one, Pattern other) {
    Untranslatable.unless(unify(one, other));
  }

  /** Settles the overloaded symbols, those with the fewest fitting meanings first. */
  void solve() {
    while (!overloaded.isEmpty()) {
      for (Use use : overloaded) {
        use.meanings = use.meanings.stream().filter(it -> fits(use, it)).toList();
      }
      Use next = Collections.min(overloaded, Comparator.comparing(use -> use.meanings.size()));
      Untranslatable.unless(!next.meanings.isEmpty() && adopt(next, next.meaning()));
      overloaded.remove(next);
    }
  }

  private boolean fits(Use use, Meaning meaning) {
    Map<Pattern, Pattern> before = solution;
    solution = new HashMap<>(before);
    boolean fits = adopt(use, meaning);
    solution = before;
    return fits;
  }

  private boolean adopt(Use use, Meaning meaning) {
    use.instance = meaning.parameters().stream().map(unused -> unknown()).toList();
    List<Pattern> sorts = new ArrayList<>(meaning.domain());
    sorts.add(meaning.range());
    return unifyAll(
        use.sorts, Terms.substitute(sorts, Terms.zip(meaning.parameters(), use.instance)));
  }

  private boolean unifyAll(List<Pattern> some, List<Pattern> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> unify(some.get(i), others.get(i)));
  }

  private boolean unify(Pattern one, Pattern other) {
    Pattern left = expand(one);
    Pattern right = expand(other);
    if (left.equals(right)) {
      return true;
    } else if (unknowns.contains(left) || unknowns.contains(right)) {
      Pattern unknown = unknowns.contains(left) ? left : right;
      Pattern value = unknowns.contains(left) ? right : left;
      return !Terms.variables(value).contains(unknown) && solution.put(unknown, value) == null;
    }
    return left instanceof Pattern.App && unifyAll(left.children(), right.children());
  }

  private Pattern expand(Pattern sort) {
    Untranslatable.unless(++steps < MAX_STEPS);
    Pattern value = sort instanceof ElementVar ? solution.get(sort) : null;
    return value == null ? sort.map(this::expand) : expand(value);
  }

  /** The sort as solved. What nothing determines, as in {@code nil = nil}, is {@code Sort}. */
  Pattern resolve(Pattern sort) {
    Pattern expanded = expand(sort);
    Map<ElementVar, Pattern> open = new HashMap<>();
    Terms.variables(expanded).stream()
        .filter(unknowns::contains)
        .forEach(unknown -> open.put(unknown, Patterns.SORT));
    return Variables.substitute(expanded, open);
  }
}
