package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import org.junit.jupiter.api.Test;

/** Tasks against the evaluator, in finite models whose sorts may be empty and may overlap. */
class RandomModelsTest {
  private static final String DECLARATIONS =
      """
      sorts E, F, Option  symbols value
      function none : Option  function some : E -> Option
      function f : E -> F  partial g : F -> E
      axiom forall x : E. none != some x
      axiom forall x, y : E. some x = some y -> x = y
      axiom inh Option = (none \\/ some (inh E))
      axiom value none = bottom /\\ forall x : E. value (some x) = x
      """;
  private static final List<String> SYMBOLS =
      List.of("def", "inh", "Sort", "E", "F", "Option", "value", "some", "f", "g");
  private static final List<String> SORTS = List.of("E", "F", "Option");

  private final Random random = new Random(6);
  private final Map<String, List<Integer>> members = new HashMap<>();
  private final Map<List<Object>, Object> meaning = new HashMap<>();

  @Test
  void aFalseClaimIsNeverEntailedAndAFormulaMeansItsPattern() {
    int refuted = 0;
    int assumed = 0;
    for (int round = 0; round < 60; round++) {
      Theory theory =
          Specs.theory(
              DECLARATIONS
                  + Stream.generate(() -> "claim " + formula(3, List.of()) + "\n")
                      .limit(16)
                      .collect(joining()));
      Evaluator evaluator = new Evaluator(model());
      assertThat(theory.axioms()).allMatch(axiom -> evaluator.holds(axiom.pattern()));
      List<Axiom> axioms = new ArrayList<>(theory.axioms());
      for (Claim claim : theory.claims().subList(0, 6)) {
        Pattern truth =
            evaluator.holds(claim.pattern()) ? claim.pattern() : new Not(claim.pattern());
        axioms.add(new Axiom(claim.name(), truth, Axiom.Kind.WRITTEN, claim.origin()));
      }
      Recognition recognition = Recognition.of(axioms);
      for (Claim claim : theory.claims()) {
        boolean holds = evaluator.holds(claim.pattern());
        Optional<Task> task = recognition.forProofs(Optional.of(claim.pattern()));
        if (!holds && task.isPresent()) {
          refuted++;
          assumed += task.get().axioms().size();
          assertThat(isSatisfiable(countermodel(task.get()), new HashMap<>()))
              .as(claim.origin().text())
              .isTrue();
        }
        if (!members("E").isEmpty()) {
          Optional<Task> models = recognition.forModels(Optional.of(claim.pattern()));
          assertThat(models)
              .as(
                  "%s, without %s",
                  claim.origin().text(),
                  Lists.transform(recognition.leftOut(), it -> it.origin().text()))
              .isPresent();
          Expr goal = models.orElseThrow().goal();
          assertThat(isSatisfiable(holds ? Exprs.not(goal) : goal, new HashMap<>(meaning)))
              .as(claim.origin().text())
              .isFalse();
        }
      }
    }
    assertThat(refuted).isGreaterThan(150);
    assertThat(assumed).isGreaterThan(refuted);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The variable {@code xN} has the sort at position N of the scope. */
  private String formula(int depth, List<String> scope) {
    String sort = pick(SORTS);
    int choice = depth <= 0 ? 7 + random.nextInt(5) : random.nextInt(scope.isEmpty() ? 6 : 10);
    if (choice < 4) {
      List<String> inner = ImmutableList.<String>builder().addAll(scope).add(sort).build();
      return "(%s x%d : %s. %s)"
          .formatted(
              choice < 3 ? "forall" : "exists", scope.size(), sort, formula(depth - 1, inner));
    } else if (choice < 7) {
      String connective = pick(List.of(" /\\ ", " \\/ ", " -> ", " <-> ", " /\\ not "));
      return "(" + formula(depth - 1, scope) + connective + formula(depth - 1, scope) + ")";
    }
    String term = term(sort, depth + 2, scope);
    return choice < 10
        ? "("
            + term
            + pick(List.of(" = ", " = ", " != ", " in "))
            + term(sort, depth + 2, scope)
            + ")"
        : "(" + term + pick(List.of(" = bottom", " : " + sort, " in inh " + sort)) + ")";
  }

  private String term(String sort, int depth, List<String> scope) {
    if (scope.contains(sort) && (depth <= 0 || random.nextBoolean())) {
      return "x" + (random.nextBoolean() ? scope.indexOf(sort) : scope.lastIndexOf(sort));
    } else if (depth > 1 && random.nextInt(8) == 0) {
      return "((%1$s /\\ %2$s) \\/ (not %1$s /\\ %3$s))"
          .formatted(formula(depth - 3, scope), term(sort, 1, scope), term(sort, 1, scope));
    }
    boolean deeper = depth > 0 && random.nextBoolean();
    return switch (sort) {
      case "F" -> "(f " + term("E", depth - 1, scope) + ")";
      case "E" ->
          deeper
              ? "(g " + term("F", depth - 1, scope) + ")"
              : "(value " + term("Option", depth - 1, scope) + ")";
      default -> deeper ? "(some " + term("E", depth - 1, scope) + ")" : "none";
    };
  }

  private List<Integer> members(String sort) {
    return requireNonNull(members.get(sort));
  }

  /** The values are the first elements, which are the meanings of symbols too. */
  private FiniteModel model() {
    int inhabitants = random.nextInt(3);
    List<Integer> sizes =
        List.of(inhabitants, Math.max(inhabitants > 0 ? 1 : 0, random.nextInt(3)), inhabitants + 1);
    ImmutableTable.Builder<Integer, Integer, ImmutableSet<Integer>> table =
        ImmutableTable.builder();
    for (int i = 0; i < SORTS.size(); i++) {
      List<Integer> all = new ArrayList<>(List.of(0, 1, 2));
      Collections.shuffle(all, random);
      members.put(SORTS.get(i), all.subList(0, sizes.get(i)));
      table.put(element("inh"), element(SORTS.get(i)), ImmutableSet.copyOf(members(SORTS.get(i))));
    }
    Set<Integer> carrier = IntStream.range(0, SYMBOLS.size()).boxed().collect(toImmutableSet());
    carrier.forEach(x -> table.put(element("def"), x, ImmutableSet.copyOf(carrier)));
    table.put(element("inh"), element("Sort"), ImmutableSet.copyOf(carrier));
    meaning.clear();
    for (int i = 0; i < inhabitants; i++) {
      int x = members("E").get(i);
      int wrapped = members("Option").get(i + 1);
      int image = pick(members("F"));
      table.put(element("some"), x, ImmutableSet.of(wrapped));
      table.put(element("value"), wrapped, ImmutableSet.of(x));
      table.put(element("f"), x, ImmutableSet.of(image));
      meaning.put(List.of("f", x), image);
    }
    for (int y : members("F")) {
      boolean defined = inhabitants > 0 && random.nextBoolean();
      meaning.put(List.of("g.defined", y), List.of(String.valueOf(defined)));
      if (defined) {
        int image = pick(members("E"));
        table.put(element("g"), y, ImmutableSet.of(image));
        meaning.put(List.of("g", y), image);
      }
    }
    ImmutableMap.Builder<Symbol, ImmutableSet<Integer>> symbols = ImmutableMap.builder();
    SYMBOLS.forEach(name -> symbols.put(new Symbol(name), ImmutableSet.of(element(name))));
    symbols.put(new Symbol("none"), ImmutableSet.of(members("Option").get(0)));
    return new FiniteModel(SYMBOLS.size(), symbols.buildOrThrow(), table.buildOrThrow());
  }

  private static int element(String symbol) {
    return SYMBOLS.indexOf(symbol);
  }

  private static Expr countermodel(Task task) {
    List<Expr> all = new ArrayList<>(List.of(Exprs.not(task.goal())));
    task.axioms().forEach(axiom -> all.add(axiom.formula()));
    for (Definition it : task.definitions().values()) {
      Expr call = new Expr.App(it.function(), it.parameters());
      all.add(Exprs.quantified(true, it.parameters(), Exprs.equal(call, it.body())));
    }
    return Exprs.and(all);
  }

  /** A call that the table of functions has no value for yet. */
  private static final class Open extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<Object> call;
    private final transient Sort sort;

    Open(List<Object> call, Sort sort) {
      super(null, null, false, false);
      this.call = call;
      this.sort = sort;
    }
  }

  private boolean isSatisfiable(Expr formula, Map<List<Object>, Object> table) {
    try {
      return value(formula, Map.of(), table).equals(truth(true));
    } catch (Open open) {
      for (Object value : values(open.sort)) {
        table.put(open.call, value);
        if (isSatisfiable(formula, table)) {
          return true;
        }
      }
      table.remove(open.call);
      return false;
    }
  }

  private List<?> values(Sort sort) {
    List<Integer> elements = members(sort.name().equals("F") ? "F" : "E");
    List<Integer> padded = elements.isEmpty() ? List.of(-1) : elements;
    return switch (sort.kind()) {
      case BOOL -> List.of(truth(false), truth(true));
      case OPAQUE -> padded;
      default ->
          Stream.concat(Stream.of(List.of("none")), padded.stream().map(x -> List.of("some", x)))
              .toList();
    };
  }

  private static Object truth(boolean truth) {
    return List.of(String.valueOf(truth));
  }

  /** A value is an element, or a constructor's name followed by its fields. */
  private Object value(Expr expr, Map<Var, Object> scope, Map<List<Object>, Object> table) {
    if (expr instanceof Quantified it) {
      Var x = it.variables().get(0);
      Expr body =
          Exprs.quantified(
              it.universal(), it.variables().subList(1, it.variables().size()), it.body());
      Stream<Object> cases =
          values(x.sort()).stream()
              .map(
                  v ->
                      value(
                          body,
                          ImmutableMap.<Var, Object>builder()
                              .putAll(scope)
                              .put(x, v)
                              .buildKeepingLast(),
                          table));
      return truth(cases.allMatch(truth(it.universal())::equals) == it.universal());
    }
    if (!(expr instanceof Expr.App app)) {
      return requireNonNull(scope.get(expr));
    }
    List<Object> parts = Lists.transform(app.parts(), part -> value(part, scope, table));
    if (app.function() instanceof Builtin builtin) {
      return switch (builtin) {
        case NOT -> truth(parts.contains(truth(false)));
        case AND -> truth(!parts.contains(truth(false)));
        case OR -> truth(parts.contains(truth(true)));
        case EQUALS -> truth(parts.get(0).equals(parts.get(1)));
        case ITE -> parts.get(parts.get(0).equals(truth(true)) ? 1 : 2);
      };
    }
    List<Object> call = ImmutableList.builder().add(app.function().name()).addAll(parts).build();
    if (app.function() instanceof Constructor) {
      return call;
    } else if (app.function() instanceof Fun.Tester tester) {
      return truth(((List<?>) call.get(1)).get(0).equals(tester.constructor().name()));
    } else if (app.function() instanceof Fun.Selector
        && call.get(1) instanceof List<?> it
        && it.size() > 1) {
      return it.get(1);
    }
    return Optional.ofNullable(table.get(call)).orElseThrow(() -> new Open(call, app.sort()));
  }
}
