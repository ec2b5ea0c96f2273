package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nojunk.logic.Abbreviation;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.Rejection;
import nojunk.syntax.Wording;
import nojunk.syntax.mlt.Roles.Role;
import nojunk.types.TypeTable;

/**
 * Replaces each {@code fold} and {@code unfold} with a function that is defined for its arguments,
 * and takes the variables in them. The function has the most general sorts that its equations
 * allow, and is named after what it does, so the same use means the same in every spec.
 */
final class Folds {
  /** One use, with its variables renamed for the function's equations. */
  private record Use(
      TypeTable.Entry type, List<Pattern> steps, List<Pattern> captured, Token place) {
    Pattern call(Symbol function, Pattern last) {
      return new Pattern.App(Patterns.apply(function, captured), last);
    }
  }

  private final Reading reading;
  private final Operators operators;
  private final String spec;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<Abbreviation> abbreviations = new LinkedHashSet<>();

  Folds(Reading reading, Operators operators, String spec) {
    this.reading = reading;
    this.operators = operators;
    this.spec = spec;
  }

  /** The functions made so far. */
  List<Draft> drafts() {
    return drafts;
  }

  Set<Abbreviation> abbreviations() {
    return abbreviations;
  }

  Pattern lift(Pattern pattern) {
    return reading.hasFold(pattern) ? replace(pattern) : pattern;
  }

  private Pattern replace(Pattern pattern) {
    Token word = reading.foldAt(Patterns.head(pattern)).orElse(null);
    if (word == null) {
      return pattern.map(this::replace);
    }
    List<Pattern> written = Patterns.arguments(pattern);
    TypeTable.Entry type = type(word, written);
    type.cases()
        .forEach(
            built ->
                built
                    .fields()
                    .forEach(field -> field.sort().ifPresent(sort -> refuseFunction(sort, word))));
    int count = type.isFinal() ? unfoldSteps(type) : type.cases().size();
    if (written.size() <= count) {
      throw new Rejection(
          word,
          String.format(
              "'%s %s' takes %s before the value, and has %d here",
              word.value(),
              type.name().name(),
              Wording.counted(count, "argument"),
              written.size() - 1));
    }
    Map<Variable, Pattern> numbered = new LinkedHashMap<>();
    for (Variable variable : Variables.free(Patterns.and(written.subList(1, count + 1)))) {
      if (variable instanceof SetVar) {
        throw new Rejection(
            word, "the arguments of " + word.quoted() + " cannot hold a set variable");
      }
      numbered.put(variable, new ElementVar("$" + (numbered.size() + 1)));
    }
    List<Pattern> steps =
        written.subList(1, count + 1).stream()
            .map(it -> Variables.substitute(it, numbered))
            .toList();
    Symbol function = function(word, type, steps, List.copyOf(numbered.values()));
    Pattern call = Patterns.apply(function, List.copyOf(numbered.keySet()));
    return Patterns.apply(call, written.stream().skip(count + 1L).map(this::replace).toList());
  }

  private TypeTable.Entry type(Token word, List<Pattern> arguments) {
    boolean unfolds = word.value().equals("unfold");
    return arguments.stream()
        .findFirst()
        .flatMap(operators.types()::named)
        .filter(type -> type.isFinal() == unfolds && !type.cases().isEmpty())
        .orElseThrow(
            () ->
                new Rejection(
                    word,
                    String.format(
                        "%s must be followed by the bare name of a '%s' type that has constructors",
                        word.quoted(), unfolds ? "codata" : "data")));
  }

  private void refuseFunction(Pattern sort, Token word) {
    if (Patterns.subpatterns(sort).stream().anyMatch(operators.types().functions()::isHead)) {
      throw new Rejection(
          word,
          word.quoted() + " does not support a field that holds a function; use 'rec' or 'corec'");
    }
  }

  private static int unfoldSteps(TypeTable.Entry type) {
    return type.cases().size() == 1 ? type.cases().get(0).fields().size() : 1;
  }

  private Symbol function(
      Token word, TypeTable.Entry type, List<Pattern> written, List<Pattern> variables) {
    List<Pattern> steps = written.stream().map(this::replace).toList();
    String arguments = steps.stream().map(MltPrinter::print).collect(joining(", ", "(", ")"));
    Symbol function = new Symbol(type.name().name() + "." + word.value() + arguments);
    if (operators.named(function).isEmpty()) {
      Map<Variable, Pattern> fresh = new LinkedHashMap<>();
      variables.forEach(it -> fresh.put((Variable) it, variable("v" + (fresh.size() + 1))));
      List<Pattern> own = steps.stream().map(it -> Variables.substitute(it, fresh)).toList();
      Use use = new Use(type, own, List.copyOf(fresh.values()), word);
      if (!type.isFinal()) {
        fold(function, use);
      } else if (type.cases().size() == 1) {
        unfoldFields(function, use);
      } else {
        unfoldCases(function, use);
      }
      Pattern shorthand =
          Patterns.apply(new Pattern.App(new Symbol(word.value()), type.name()), written);
      abbreviations.add(new Abbreviation(spelt(shorthand), Patterns.apply(function, variables)));
    }
    return function;
  }

  private Pattern spelt(Pattern pattern) {
    return reading
        .foldAt(pattern)
        .<Pattern>map(it -> new Symbol(it.value()))
        .orElseGet(() -> pattern.map(this::spelt));
  }

  private Pattern variable(String name) {
    return new ElementVar(reading.tagged(name));
  }

  private List<Pattern> variables(TypeTable.Case built) {
    return IntStream.rangeClosed(1, built.fields().size())
        .mapToObj(i -> variable("x" + i))
        .toList();
  }

  /** The values, with the change applied to those in fields of the type itself. */
  private static List<Pattern> recurring(
      Use use, TypeTable.Case built, List<Pattern> values, UnaryOperator<Pattern> change) {
    List<Pattern> result = new ArrayList<>();
    for (TypeTable.Field field : built.fields()) {
      Pattern value = values.get(result.size());
      result.add(field.sort().equals(Optional.of(use.type().sort())) ? change.apply(value) : value);
    }
    return result;
  }

  /** {@code f (c x xs) = step x (f xs)} for each constructor. */
  private void fold(Symbol function, Use use) {
    List<Equals> equations = new ArrayList<>();
    for (TypeTable.Case built : use.type().cases()) {
      List<Pattern> fields = variables(built);
      List<Pattern> folded = recurring(use, built, fields, it -> use.call(function, it));
      equations.add(
          new Equals(
              use.call(function, Patterns.apply(built.constructor(), fields)),
              Patterns.apply(use.steps().get(equations.size()), folded)));
    }
    define(function, use, equations);
  }

  /** {@code f s = c (g s) (f (h s))}. */
  private void unfoldFields(Symbol function, Use use) {
    Pattern seed = variable("s");
    TypeTable.Case built = use.type().cases().get(0);
    List<Pattern> values =
        use.steps().stream().<Pattern>map(it -> new Pattern.App(it, seed)).toList();
    List<Pattern> fields = recurring(use, built, values, it -> use.call(function, it));
    define(
        function,
        use,
        List.of(new Equals(use.call(function, seed), Patterns.apply(built.constructor(), fields))));
  }

  /** {@code f s = g (step s)}, where {@code g (d x s) = c x (g (step s))} for each constructor. */
  private void unfoldCases(Symbol function, Use use) {
    Symbol resume = new Symbol(function.name() + ".resume");
    UnaryOperator<Pattern> next =
        seed -> use.call(resume, new Pattern.App(use.steps().get(0), seed));
    List<Equals> equations = new ArrayList<>();
    for (TypeTable.Case step : stepType(use).cases()) {
      TypeTable.Case built = use.type().cases().get(equations.size());
      List<Pattern> fields = variables(built);
      equations.add(
          new Equals(
              use.call(resume, Patterns.apply(step.constructor(), fields)),
              Patterns.apply(built.constructor(), recurring(use, built, fields, next))));
    }
    define(resume, use, equations);
    Pattern seed = variable("s");
    define(function, use, List.of(new Equals(use.call(function, seed), next.apply(seed))));
  }

  private TypeTable.Entry stepType(Use use) {
    SortInference inference = new SortInference(operators, Map.of(), use.place());
    Pattern sort = inference.unifier().unknown();
    inference.term(new Pattern.App(use.steps().get(0), variable("s")), sort);
    inference.solve();
    List<Integer> wanted = arities(use.type());
    return operators
        .types()
        .typeOf(inference.unifier().resolve(sort))
        .filter(type -> arities(type).equals(wanted))
        .orElseThrow(
            () ->
                new Rejection(
                    use.place(),
                    String.format(
                        "%s must give a type whose constructors have as many fields as those of '%s': %s",
                        SortInference.quoted(use.steps().get(0)),
                        use.type().name().name(),
                        wanted.stream().map(Object::toString).collect(joining(", ")))));
  }

  private static List<Integer> arities(TypeTable.Entry type) {
    return type.cases().stream().map(built -> built.fields().size()).toList();
  }

  private void define(Symbol function, Use use, List<Equals> equations) {
    Operator operator = signature(function, use, equations);
    operators.add(operator);
    Token place = use.place();
    ImmutableList.Builder<Draft.Clause> clauses = ImmutableList.builder();
    for (int i = 0; i < equations.size(); i++) {
      Equals equation = equations.get(i);
      String text = MltPrinter.print(BinderNames.asWritten(equation));
      Origin origin = new Origin(spec, place.source().name(), place.line(), place.column(), text);
      String label = function.name() + ".Equation." + (i + 1);
      clauses.add(new Draft.Clause(equation.left(), equation.right(), place, label, origin));
    }
    drafts.add(new Draft(operator, use.type().isFinal(), place, clauses.build()));
  }

  /** Each sort that the equations leave open becomes a parameter. */
  private Operator signature(Symbol function, Use use, List<Equals> equations) {
    SortInference inference = new SortInference(operators, Map.of(), use.place());
    Unifier unifier = inference.unifier();
    Pattern type =
        Patterns.apply(
            use.type().name(),
            use.type().parameters().stream().map(it -> unifier.unknown()).toList());
    List<Pattern> domain =
        new ArrayList<>(use.captured().stream().map(it -> unifier.unknown()).toList());
    domain.add(use.type().isFinal() ? unifier.unknown() : type);
    Pattern range = use.type().isFinal() ? type : unifier.unknown();
    inference.assume(
        new Operator(
            function, Role.DEFINED, ImmutableList.of(), ImmutableList.copyOf(domain), range));
    equations.forEach(equation -> equation.children().forEach(side -> inference.term(side, range)));
    inference.solve();
    refuseFunction(unifier.resolve(Patterns.apply(range, domain)), use.place());
    List<ElementVar> parameters = new ArrayList<>();
    for (Variable open : unifier.unknownsIn(Patterns.apply(range, domain))) {
      parameters.add(new ElementVar(reading.tagged("A" + (parameters.size() + 1))));
      unifier.unify(open, parameters.get(parameters.size() - 1));
    }
    return new Operator(
        function,
        Role.DEFINED,
        ImmutableList.copyOf(parameters),
        domain.stream().map(unifier::resolve).collect(toImmutableList()),
        unifier.resolve(range));
  }
}
