package nojunk.logic.recursion;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one function as one term, in which the first equation that matches applies.
 *
 * @param body calls {@code otherwise} on the parameters where no equation applies
 * @param missing such a call of the function, with {@code _} for any value
 */
public record CaseTree(ImmutableList<Var> parameters, Expr body, Optional<Expr> missing) {
  private static final int MAX_NODES = 20_000;

  /**
   * Empty if the tree is too large.
   *
   * @param equations at least one
   * @param otherwise has the sorts of their function
   */
  public static Optional<CaseTree> of(
      Signature signature, List<Equation> equations, Declared otherwise) {
    ImmutableList<Var> parameters = parameters(equations);
    App call = new App(equations.get(0).function(), parameters);
    Builder builder = new Builder(signature, call, new App(otherwise, parameters));
    List<Row> rows = new ArrayList<>();
    for (Equation equation : equations) {
      Map<Expr, Expr> wanted = new LinkedHashMap<>();
      for (int i = 0; i < parameters.size(); i++) {
        wanted.put(parameters.get(i), equation.patterns().get(i));
      }
      rows.add(new Row(wanted, equation.body()));
    }
    Expr body = builder.build(rows);
    return builder.steps.areSpent()
        ? Optional.empty()
        : Optional.of(new CaseTree(parameters, body, Optional.ofNullable(builder.missing)));
  }

  /** Named as in the equations, where one of them has a variable in that position. */
  private static ImmutableList<Var> parameters(List<Equation> equations) {
    Map<String, Var> parameters = new LinkedHashMap<>();
    for (Sort sort : equations.get(0).function().domain()) {
      int position = parameters.size();
      String name =
          equations.stream()
              .map(equation -> equation.patterns().get(position))
              .filter(Var.class::isInstance)
              .map(Expr::toString)
              .findFirst()
              .orElse("x" + (position + 1));
      while (parameters.containsKey(name)) {
        name += "'";
      }
      parameters.put(name, new Var(name, sort));
    }
    return ImmutableList.copyOf(parameters.values());
  }

  /** An equation, with the pattern that each part of the arguments has still to match. */
  private record Row(Map<Expr, Expr> wanted, Expr body) {
    @Nullable Constructor demand(Expr subject) {
      return wanted.get(subject) instanceof App pattern ? (Constructor) pattern.function() : null;
    }

    /** What is left to match once the subject is known to have the constructor demanded. */
    Row past(Expr subject) {
      if (!(wanted.get(subject) instanceof App pattern)) {
        return this;
      }
      Map<Expr, Expr> rest = new LinkedHashMap<>(wanted);
      rest.remove(subject);
      for (int i = 0; i < pattern.parts().size(); i++) {
        rest.put(Exprs.select((Constructor) pattern.function(), i, subject), pattern.argument(i));
      }
      return new Row(rest, body);
    }
  }

  private static final class Builder {
    private final Signature signature;
    private final App call;
    private final Expr fallback;
    private final Steps steps = new Steps(MAX_NODES);
    private final Map<Expr, Constructor> decided = new HashMap<>();
    private @Nullable Expr missing;

    Builder(Signature signature, App call, Expr fallback) {
      this.signature = signature;
      this.call = call;
      this.fallback = fallback;
    }

    Expr build(List<Row> rows) {
      if (!steps.take() || rows.isEmpty()) {
        missing = missing == null ? Exprs.map(call, this::example) : missing;
        return fallback;
      }
      Map<Var, Expr> values = new HashMap<>();
      for (Map.Entry<Expr, Expr> entry : rows.get(0).wanted().entrySet()) {
        if (!(entry.getValue() instanceof Var variable)) {
          return split(entry.getKey(), rows);
        }
        values.put(variable, entry.getKey());
      }
      return Exprs.substitute(rows.get(0).body(), values);
    }

    /** Tests for each constructor that a row demands. The others share the last branch. */
    private Expr split(Expr subject, List<Row> rows) {
      Map<Constructor, List<Row>> demanded = new HashMap<>();
      for (Row row : rows) {
        Constructor demand = row.demand(subject);
        if (demand != null) {
          demanded.putIfAbsent(demand, new ArrayList<>());
        }
      }
      List<Row> general = new ArrayList<>();
      for (Row row : rows) {
        List<Row> own = demanded.get(row.demand(subject));
        if (own != null) {
          own.add(row.past(subject));
        } else {
          general.add(row);
          demanded.values().forEach(each -> each.add(row));
        }
      }
      List<Constructor> cases = new ArrayList<>();
      List<Constructor> others = new ArrayList<>();
      for (Constructor constructor : signature.constructors(subject.sort())) {
        (demanded.containsKey(constructor) ? cases : others).add(constructor);
      }
      others.stream().limit(1).forEach(cases::add);
      List<Expr> branches = new ArrayList<>();
      for (Constructor constructor : cases) {
        decided.put(subject, constructor);
        branches.add(build(demanded.getOrDefault(constructor, general)));
      }
      decided.remove(subject);
      Expr tree = branches.get(cases.size() - 1);
      for (int i = cases.size() - 2; i >= 0; i--) {
        tree = Exprs.ite(test(cases.get(i), subject), branches.get(i), tree);
      }
      return tree;
    }

    private static Expr test(Constructor constructor, Expr subject) {
      if (!subject.sort().equals(Sort.BOOL)) {
        return Exprs.is(constructor, subject);
      }
      return constructor.equals(Fun.TRUE) ? subject : Exprs.not(subject);
    }

    private Expr example(Expr subject) {
      Constructor constructor = decided.get(subject);
      return constructor == null
          ? new Var("_", subject.sort())
          : new App(
              constructor,
              IntStream.range(0, constructor.domain().size())
                  .mapToObj(i -> example(Exprs.select(constructor, i, subject)))
                  .toList());
    }
  }
}
