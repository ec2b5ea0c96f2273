package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.ite;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;
import nojunk.smt.Quantifiers.Solution;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/** What no clause decides of a symbol: a few rows of unknowns, and a default for all else. */
final class Tables {
  private static final int MAX_COMPLETE = 36;

  /** For a function, the value at the key, if defined; for a set, whether it is an exception. */
  record Row(List<Term> key, Term value, Term on) {}

  /**
   * A table of one symbol.
   *
   * @param fallback the value elsewhere, over the parameters
   * @param on whether it is defined elsewhere, or for a set whether it holds everything else
   */
  record Table(List<Var> parameters, List<Row> rows, Term fallback, Term on, boolean complete) {}

  private final Map<Symbol, Role> roles;
  private final Universe universe;
  private final Unknowns unknowns;
  private final int width;
  private final TermModel model;
  private final Map<Symbol, Table> tables = new LinkedHashMap<>();
  private final List<Map.Entry<Term, Pattern>> sorted = new ArrayList<>();

  Tables(
      Map<Symbol, Role> roles, Universe universe, Unknowns unknowns, int width, TermModel model) {
    this.roles = roles;
    this.universe = universe;
    this.unknowns = unknowns;
    this.width = width;
    this.model = model;
  }

  Map<Symbol, Table> made() {
    return tables;
  }

  /** Wishes each unknown value into its sort. Call it when no definition is under way. */
  void wishSorts() {
    for (int i = 0; i < sorted.size(); i++) {
      Map.Entry<Term, Pattern> entry = sorted.get(i);
      unknowns.wish(model.member(entry.getKey(), Patterns.inh(entry.getValue()), Map.of()));
    }
  }

  /** Membership in a switch, an unknown element or an unknown set. */
  Term contains(Symbol symbol, List<Term> arguments, Term y) {
    Table table = table(symbol);
    if (roles.get(symbol) instanceof Role.UnknownElement) {
      return universe.terms().equal(y, table.fallback());
    }
    List<Term> exceptions = new ArrayList<>();
    for (Row row : table.rows()) {
      exceptions.add(and(row.on(), at(row, arguments), universe.terms().equal(y, row.value())));
    }
    return or(and(not(table.on()), or(exceptions)), and(table.on(), not(or(exceptions))));
  }

  private Term at(Row row, List<? extends Term> arguments) {
    return universe.terms().allEqual(arguments, row.key());
  }

  Term valueOf(Symbol symbol, List<Var> arguments) {
    Table table = table(symbol);
    Term value = universe.terms().substitute(table.fallback(), table.parameters(), arguments);
    for (Row row : Lists.reverse(table.rows())) {
      value = ite(at(row, arguments), row.value(), value);
    }
    return value;
  }

  Term isDefined(Symbol symbol, List<Var> arguments) {
    Table table = table(symbol);
    Term defined = table.on();
    for (Row row : Lists.reverse(table.rows())) {
      Term here = at(row, arguments);
      defined = or(and(here, row.on()), and(not(here), defined));
    }
    return defined;
  }

  private Table table(Symbol symbol) {
    if (!tables.containsKey(symbol)) {
      Table made = make(symbol, requireNonNull(roles.get(symbol)));
      // Making it may have needed it, and the first to be handed out must stay.
      tables.putIfAbsent(symbol, made);
    }
    return requireNonNull(tables.get(symbol));
  }

  private Table make(Symbol symbol, Role role) {
    List<Var> parameters = universe.variables(role.arity());
    if (role instanceof Role.Switch flag) {
      return new Table(
          parameters, List.of(), universe.junk(), unknowns.flag(flag.preferred()), true);
    } else if (role instanceof Role.UnknownElement) {
      return new Table(parameters, List.of(), unknowns.element("witness"), Terms.TRUE, true);
    } else if (role instanceof Role.Function function) {
      return function(symbol, function, parameters);
    }
    List<Row> rows = new ArrayList<>();
    for (List<Term> key : unknownKeys(role.arity(), width)) {
      rows.add(new Row(key, unknowns.element(symbol.name()), unknowns.flag(false)));
    }
    return new Table(parameters, rows, universe.junk(), unknowns.flag(false), false);
  }

  private List<List<Term>> unknownKeys(int arity, int count) {
    List<List<Term>> keys = new ArrayList<>();
    while (keys.size() < count) {
      keys.add(universe.variables(arity).stream().map(x -> unknowns.element("key")).toList());
    }
    return keys;
  }

  private Table function(Symbol symbol, Role.Function role, List<Var> parameters) {
    Rule rule = role.typings().get(0);
    Rule.Typing typing = rule.typing().orElseThrow();
    Optional<List<List<Term>>> domain = finiteDomain(rule);
    // A symbol with clauses seldom leaves more than one case open.
    int free = role.clauses().isEmpty() ? width : width - 2;
    List<Row> rows = new ArrayList<>();
    for (List<Term> key :
        role.arity() == 0
            ? List.<List<Term>>of()
            : domain.orElseGet(() -> unknownKeys(role.arity(), free))) {
      rows.add(new Row(key, value(symbol, typing), on(typing)));
    }
    Term fallback = value(symbol, typing);
    if (domain.isEmpty() && free > 0) {
      List<Symbol> wrappers =
          roles.entrySet().stream()
              .filter(e -> e.getValue() instanceof Role.Constructor && e.getValue().arity() == 1)
              .map(Map.Entry::getKey)
              .limit(3)
              .toList();
      for (Var parameter : parameters) {
        fallback = ite(unknowns.flag(false), parameter, fallback);
        for (Symbol wrapper : wrappers) {
          fallback =
              ite(unknowns.flag(false), universe.element(wrapper, List.of(parameter)), fallback);
        }
      }
    }
    return new Table(parameters, rows, fallback, on(typing), domain.isPresent());
  }

  private Term on(Rule.Typing typing) {
    return typing.partial() ? unknowns.flag(false) : Terms.TRUE;
  }

  private Term value(Symbol symbol, Rule.Typing typing) {
    Term value = unknowns.element(symbol.name());
    typing
        .sort()
        .filter(sort -> Variables.free(sort).isEmpty())
        .ifPresent(sort -> sorted.add(Map.entry(value, sort)));
    return value;
  }

  private Optional<List<List<Term>>> finiteDomain(Rule rule) {
    List<List<Term>> axes = new ArrayList<>();
    long size = 1;
    for (Pattern argument : Patterns.arguments(rule.typing().orElseThrow().term())) {
      Optional<List<Term>> values =
          rule.sortOf(argument).filter(s -> Variables.free(s).isEmpty()).flatMap(this::candidates);
      size *= values.map(List::size).orElse(MAX_COMPLETE + 1);
      if (values.isEmpty() || size > MAX_COMPLETE) {
        return Optional.empty();
      }
      axes.add(values.get());
    }
    return Optional.of(Lists.cartesianProduct(axes));
  }

  /** Finitely many terms among which are all the sort's inhabitants, if that can be seen. */
  private Optional<List<Term>> candidates(Pattern sort) {
    Var y = universe.variable("y");
    return candidates(y, model.member(y, Patterns.inh(sort), Map.of()));
  }

  Optional<List<Term>> candidates(Var y, Term inhabits) {
    List<Term> values =
        universe.quantifiers().solve(List.of(y), inhabits, y).stream()
            .map(Solution::value)
            .distinct()
            .toList();
    return values.stream().allMatch(value -> value.free().isEmpty())
        ? Optional.of(values)
        : Optional.empty();
  }
}
