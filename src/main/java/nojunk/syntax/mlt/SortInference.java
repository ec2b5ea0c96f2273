package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Fun.Builtin;
import nojunk.syntax.Rejection;
import nojunk.syntax.Wording;
import nojunk.types.FunctionSorts;

/**
 * Infers the sorts in equations, and throws {@link Rejection} at a term that is ill-sorted or not
 * total. Give it the terms, then {@link #solve}, and only then get the results.
 */
final class SortInference {
  /** An application whose operator may not be chosen yet. Its sorts end with that of the result. */
  private static final class Use {
    private final Pattern source;
    private final Token place;
    private final List<Pattern> sorts = new ArrayList<>();
    private List<Operator> candidates;
    private List<Pattern> instance = List.of();

    Use(Pattern source, Token place, List<Operator> candidates) {
      this.source = source;
      this.place = place;
      this.candidates = candidates;
    }
  }

  private final Operators operators;
  private final Map<Pattern, Token> places;
  private final Token start;
  private final Unifier unifier;
  private final Map<Symbol, Operator> assumed = new HashMap<>();
  private final Map<ElementVar, Pattern> variables = new HashMap<>();
  private final List<Use> overloaded = new ArrayList<>();

  /** A term that has no place is blamed on the one around it, and at last on the start. */
  SortInference(Operators operators, Map<Pattern, Token> places, Token start) {
    this.operators = operators;
    this.places = places;
    this.start = start;
    this.unifier = new Unifier(start);
  }

  Unifier unifier() {
    return unifier;
  }

  /** Adds an operator whose sorts hold unknowns. */
  void assume(Operator operator) {
    assumed.put(operator.symbol(), operator);
  }

  /** The left side of one of the function's equations, where its parameters are fixed. */
  Supplier<Sorted> left(Operator function, Pattern call) {
    Use use = new Use(call, start, List.of(function));
    use.instance = List.copyOf(function.parameters());
    use.sorts.addAll(function.sortsAt(use.instance));
    return arguments(use);
  }

  Supplier<Sorted> term(Pattern term, Pattern sort) {
    return term(term, sort, start);
  }

  private Supplier<Sorted> term(Pattern term, Pattern sort, Token around) {
    Token place = places.getOrDefault(term, around);
    if (term instanceof ElementVar variable) {
      expect(term, variables.computeIfAbsent(variable, it -> unifier.unknown()), sort, place);
      return () -> new Sorted.Bound(variable, known(sort));
    } else if (term instanceof Pattern.App app && mayBeFunction(app.function())) {
      return label(app, sort, place);
    } else if (Patterns.head(term) instanceof Symbol symbol) {
      return application(term, symbol, sort, place);
    } else if (term instanceof Or or
        && or.operands().size() == 2
        && or.operands().get(0) instanceof And yes
        && or.operands().get(1) instanceof And no
        && yes.operands().size() == 2
        && no.operands().size() == 2
        && no.operands().get(0).equals(new Not(yes.operands().get(0)))) {
      return logical(
          Builtin.ITE,
          List.of(
              condition(yes.operands().get(0), place),
              term(yes.operands().get(1), sort, place),
              term(no.operands().get(1), sort, place)));
    }
    throw new Rejection(
        place,
        quoted(term)
            + " may not be one element; a definition needs a term, or 'if p then a else b'");
  }

  /** Whether it starts with a variable, or with a function-valued field of some value. */
  private boolean mayBeFunction(Pattern term) {
    return Patterns.head(term) instanceof Symbol symbol
        ? term instanceof Pattern.App
            && operators.named(symbol).stream().anyMatch(it -> operators.isFunction(it.range()))
        : Patterns.head(term) instanceof ElementVar;
  }

  private Supplier<Sorted> label(Pattern.App term, Pattern sort, Token place) {
    Pattern unknown = unifier.unknown();
    Supplier<Sorted> function = term(term.function(), unknown, place);
    overloaded.removeIf(this::settle);
    FunctionSorts.Parts parts =
        operators
            .types()
            .functions()
            .parts(unifier.resolve(unknown))
            .orElseThrow(
                () ->
                    new Rejection(
                        place,
                        quoted(term)
                            + (term.function() instanceof ElementVar
                                ? " applies a variable that is no function-valued field; name the function"
                                : " has too many arguments")));
    expect(term, parts.labels(), sort, place);
    Supplier<Sorted> position = term(term.argument(), parts.positions(), place);
    return () -> new Sorted.Label(function.get(), position.get(), known(sort));
  }

  private Supplier<Sorted> condition(Pattern formula, Token around) {
    Token place = places.getOrDefault(formula, around);
    if (formula instanceof Equals equals) {
      Pattern sort = unifier.unknown();
      return logical(
          Builtin.EQUALS, equals.children().stream().map(it -> term(it, sort, place)).toList());
    } else if (formula instanceof Pattern.Iff) {
      return logical(
          Builtin.EQUALS, formula.children().stream().map(it -> condition(it, place)).toList());
    } else if (!(formula instanceof And
        || formula instanceof Or
        || formula instanceof Not
        || formula instanceof Pattern.Implies)) {
      throw new Rejection(
          place,
          quoted(formula)
              + " is no condition; compare terms by '=' or '!=', and join those by connectives");
    }
    return Patterns.<Supplier<Sorted>>connective(
        formula,
        operand -> condition(operand, place),
        operands -> logical(Builtin.AND, operands),
        operands -> logical(Builtin.OR, operands),
        operand -> logical(Builtin.NOT, List.of(operand)));
  }

  private static Supplier<Sorted> logical(Builtin builtin, List<Supplier<Sorted>> operands) {
    return () -> new Sorted.Logical(builtin, results(operands));
  }

  private static ImmutableList<Sorted> results(List<Supplier<Sorted>> parts) {
    return parts.stream().map(Supplier::get).collect(toImmutableList());
  }

  private Supplier<Sorted> application(Pattern term, Symbol symbol, Pattern sort, Token place) {
    List<Operator> all =
        assumed.containsKey(symbol) ? List.of(assumed.get(symbol)) : operators.named(symbol);
    if (all.isEmpty()) {
      throw new Rejection(place, quoted(symbol) + " " + operators.obstacle(symbol));
    }
    int given = Patterns.arguments(term).size();
    Use use = new Use(term, place, all.stream().filter(it -> it.domain().size() == given).toList());
    if (use.candidates.isEmpty()) {
      throw wrongArity(all.get(0), given, place);
    }
    Stream.generate(unifier::unknown).limit(given).forEach(use.sorts::add);
    use.sorts.add(sort);
    if (use.candidates.size() == 1) {
      commit(use, use.candidates.get(0));
    } else {
      overloaded.add(use);
    }
    return arguments(use);
  }

  static Rejection wrongArity(Operator operator, int given, Token place) {
    return new Rejection(
        place,
        String.format(
            "%s takes %s and has %d here",
            quoted(operator.symbol()),
            Wording.counted(operator.domain().size(), "argument"),
            given));
  }

  private Supplier<Sorted> arguments(Use use) {
    List<Supplier<Sorted>> arguments = new ArrayList<>();
    for (Pattern argument : Patterns.arguments(use.source)) {
      arguments.add(term(argument, use.sorts.get(arguments.size()), use.place));
    }
    return () -> {
      ImmutableList<Pattern> instance =
          use.instance.stream().map(this::known).collect(toImmutableList());
      for (Pattern sort : instance) {
        if (!operators.isSort(sort)) {
          throw new Rejection(
              use.place,
              String.format(
                  "%s is used at %s, which is not known to be a sort; declare it by 'sorts' or 'data'",
                  quoted(Patterns.head(use.source)), quotedSort(sort)));
        }
      }
      return new Sorted.Applied(
          use.candidates.get(0), instance, results(arguments), use.source, use.place);
    };
  }

  private List<Pattern> unknownsFor(Operator operator) {
    return operator.parameters().stream().map(it -> unifier.unknown()).toList();
  }

  private void commit(Use use, Operator operator) {
    use.candidates = List.of(operator);
    use.instance = unknownsFor(operator);
    List<Pattern> sorts = operator.sortsAt(use.instance);
    List<Pattern> arguments = Patterns.arguments(use.source);
    for (int i = 0; i < arguments.size(); i++) {
      expect(arguments.get(i), use.sorts.get(i), sorts.get(i), use.place);
    }
    expect(use.source, sorts.get(arguments.size()), use.sorts.get(arguments.size()), use.place);
  }

  private void expect(Pattern term, Pattern has, Pattern needed, Token place) {
    if (!unifier.unify(has, needed)) {
      throw new Rejection(
          place,
          String.format(
              "%s has sort %s, but %s is needed here",
              quoted(term), quotedSort(has), quotedSort(needed)));
    }
  }

  /** Chooses among the operators of one symbol. Any that fits shows the term to be total. */
  void solve() {
    while (!overloaded.isEmpty()) {
      if (!overloaded.removeIf(this::settle)) {
        Use use = overloaded.get(0);
        throw new Rejection(
            use.place,
            quoted(Patterns.head(use.source))
                + " fits several sorts here; wrap it in a 'rec' whose signature says which");
      }
    }
  }

  private boolean settle(Use use) {
    List<Operator> fitting =
        use.candidates.stream()
            .filter(it -> unifier.couldUnify(it.sortsAt(unknownsFor(it)), use.sorts))
            .toList();
    if (fitting.size() > 1
        && use.sorts.stream().anyMatch(it -> !unifier.unknownsIn(it).isEmpty())) {
      return false;
    }
    commit(use, (fitting.isEmpty() ? use.candidates : fitting).get(0));
    return true;
  }

  /** Where any sort would do, as for the elements in {@code length nil}, it is {@code Sort}. */
  private Pattern known(Pattern sort) {
    unifier.unknownsIn(sort).forEach(unknown -> unifier.unify(unknown, Patterns.SORT));
    return unifier.resolve(sort);
  }

  Pattern sortOf(ElementVar variable) {
    return known(requireNonNull(variables.get(variable)));
  }

  private String quotedSort(Pattern sort) {
    return operators
        .types()
        .functions()
        .parts(unifier.resolve(sort))
        .map(it -> quotedSort(it.positions()) + " -> " + quotedSort(it.labels()))
        .map(text -> text.replace("' -> '", " -> "))
        .orElseGet(() -> quoted(unifier.resolve(sort)));
  }

  /** As messages show it. */
  static String quoted(Pattern pattern) {
    return "'" + Ascii.truncate(MltPrinter.print(BinderNames.asWritten(pattern)), 100, "...") + "'";
  }
}
