package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.recursion.Equation;
import nojunk.syntax.Rejection;
import nojunk.syntax.mlt.Roles.Role;
import nojunk.types.FunctionSorts;
import nojunk.types.TypeTable;

/** Definitions as first-order equations: a copy of each for all the sorts that it is called at. */
final class Instances {
  private static final int MAX_COPIES = 200;
  private static final int MAX_SORT_NODES = 1_000;

  /** Stands for the values of a field that definitions cannot reach. */
  private static final Sort UNREACHABLE = new Sort("?", Sort.Kind.OPAQUE);

  private record Copy(Defined definition, List<Pattern> instance, Declared function) {}

  private final TypeTable types;
  private final Map<Symbol, Defined> definitions;
  private final BiMap<Pattern, Sort> sorts = HashBiMap.create();
  private final Map<Sort, Datatype> datatypes = new LinkedHashMap<>();
  private final Multiset<Symbol> copies = HashMultiset.create();
  private final Map<Declared, List<Equation>> equations = new LinkedHashMap<>();
  private final Deque<Copy> pending = new ArrayDeque<>();
  private final IdentityHashMap<Expr, Sorted.Applied> sources = new IdentityHashMap<>();

  Instances(TypeTable types, Map<Symbol, Defined> definitions) {
    this.types = types;
    this.definitions = definitions;
  }

  /** Adds the function at its own parameters, and all that it calls. A rejection is final. */
  Declared add(Defined definition) {
    Operator operator = definition.operator();
    Declared function = function(operator, List.copyOf(operator.parameters()), definition.place());
    while (!pending.isEmpty()) {
      Copy copy = pending.remove();
      for (Defined.Clause clause : copy.definition().clauses()) {
        ImmutableList<Expr> patterns = expr(clause.left(), copy).parts();
        requireNonNull(equations.get(copy.function()))
            .add(new Equation(copy.function(), patterns, expr(clause.right(), copy)));
      }
    }
    return function;
  }

  /** Each function's equations are in the order of its clauses. */
  Map<Declared, List<Equation>> equations() {
    return Collections.unmodifiableMap(equations);
  }

  /** Only its datatypes are filled in. */
  Signature signature() {
    return new Signature(ImmutableList.of(), ImmutableMap.copyOf(datatypes), ImmutableMap.of());
  }

  /** What was written for this very application of a constructor or function. */
  Sorted.Applied source(Expr application) {
    return requireNonNull(sources.get(application));
  }

  Pattern pattern(Sort sort) {
    return requireNonNull(sorts.inverse().get(sort));
  }

  private Declared function(Operator operator, List<Pattern> instance, Token place) {
    Defined definition = definitions.get(operator.symbol());
    if (Patterns.subpatterns(Patterns.and(instance)).size() > MAX_SORT_NODES) {
      throw tooMany(operator, place);
    }
    ImmutableList<Sort> all =
        operator.sortsAt(instance).stream().map(this::sort).collect(toImmutableList());
    Declared function =
        new Declared(
            operator.symbol().name(), all.subList(0, all.size() - 1), all.get(all.size() - 1));
    if (definition != null && equations.putIfAbsent(function, new ArrayList<>()) == null) {
      if (copies.add(operator.symbol(), 1) == MAX_COPIES) {
        throw tooMany(operator, place);
      }
      pending.add(new Copy(definition, instance, function));
    }
    return function;
  }

  private static Rejection tooMany(Operator operator, Token place) {
    return new Rejection(
        place,
        SortInference.quoted(operator.symbol())
            + " is called at too many or too large sorts; in a recursive call, pass the"
            + " parameters on as they are");
  }

  private Sort sort(Pattern pattern) {
    Sort known = sorts.get(pattern);
    if (known != null) {
      return known;
    }
    Optional<FunctionSorts.Parts> table =
        types.functions().parts(pattern).filter(it -> it.entries().isPresent());
    if (table.isPresent()) {
      return tables(pattern, table.get());
    }
    Optional<TypeTable.Entry> type = types.typeOf(pattern).filter(it -> !it.cases().isEmpty());
    Sort.Kind kind =
        type.map(it -> it.isFinal() ? Sort.Kind.CODATA : Sort.Kind.DATA).orElse(Sort.Kind.OPAQUE);
    Sort sort = new Sort("S" + sorts.size(), kind);
    sorts.put(pattern, sort);
    if (type.isPresent()) {
      ImmutableList<Constructor> constructors =
          type.get().cases().stream()
              .map(each -> constructor(type.get(), each, pattern))
              .collect(toImmutableList());
      datatypes.put(sort, new Datatype(sort, constructors, ImmutableSet.of(), ImmutableSet.of()));
    }
    return sort;
  }

  /** Tables are data with one constructor, so their entries are smaller than they are. */
  private Sort tables(Pattern pattern, FunctionSorts.Parts parts) {
    Sort sort = new Sort("S" + sorts.size(), Sort.Kind.DATA);
    sorts.put(pattern, sort);
    int size = parts.entries().orElseThrow();
    Constructor table =
        new Constructor(
            "table",
            ImmutableList.copyOf(Collections.nCopies(size, "")),
            ImmutableList.copyOf(Collections.nCopies(size, sort(parts.labels()))),
            sort);
    datatypes.put(
        sort, new Datatype(sort, ImmutableList.of(table), ImmutableSet.of(), ImmutableSet.of()));
    return sort;
  }

  /** Some entry of a table, by conditions of which nothing is known; or else any value. */
  private static Expr label(Expr function, Expr position, Sort sort) {
    if (function.applies(Builtin.ITE)) {
      List<Expr> parts = function.parts();
      return Exprs.ite(
          parts.get(0), label(parts.get(1), position, sort), label(parts.get(2), position, sort));
    } else if (!Exprs.isConstructed(function) || function.parts().isEmpty()) {
      ImmutableList<Sort> domain = ImmutableList.of(function.sort(), position.sort());
      return Exprs.app(new Declared(Declared.APPLICATION, domain, sort), function, position);
    }
    Expr label = function.parts().get(0);
    for (int i = 0; i < function.parts().size(); i++) {
      Declared test = new Declared("[at " + i + "]", ImmutableList.of(position.sort()), Sort.BOOL);
      label = Exprs.ite(Exprs.app(test, position), function.parts().get(i), label);
    }
    return label;
  }

  /** A table is spelt out, as it is in the equation's axiom. */
  private Expr variable(String name, Sort sort) {
    if (sort.kind() != Sort.Kind.DATA || types.functions().parts(pattern(sort)).isEmpty()) {
      return new Var(name, sort);
    }
    Constructor table = constructors(sort).get(0);
    List<Expr> entries = new ArrayList<>();
    table.domain().forEach(entry -> entries.add(variable(name + " " + entries.size(), entry)));
    return new App(table, entries);
  }

  private Constructor constructor(TypeTable.Entry type, TypeTable.Case built, Pattern instance) {
    ImmutableList.Builder<String> names = ImmutableList.builder();
    ImmutableList.Builder<Sort> domain = ImmutableList.builder();
    for (TypeTable.Field field : built.fields()) {
      names.add(field.destructor().map(Symbol::name).orElse(""));
      domain.add(
          field
              .sort()
              .map(
                  it ->
                      sort(Operator.instance(it, type.parameters(), Patterns.arguments(instance))))
              .orElse(UNREACHABLE));
    }
    return new Constructor(
        built.constructor().name(), names.build(), domain.build(), sort(instance));
  }

  private Expr expr(Sorted term, Copy copy) {
    UnaryOperator<Pattern> here =
        sort -> Operator.instance(sort, copy.definition().operator().parameters(), copy.instance());
    if (term instanceof Sorted.Bound bound) {
      return variable(bound.variable().name(), sort(here.apply(bound.sort())));
    } else if (term instanceof Sorted.Label it) {
      return label(
          expr(it.function(), copy), expr(it.position(), copy), sort(here.apply(it.sort())));
    } else if (term instanceof Sorted.Logical logical) {
      List<Expr> operands = logical.operands().stream().map(it -> expr(it, copy)).toList();
      return switch (logical.builtin()) {
        case AND -> Exprs.and(operands);
        case OR -> Exprs.or(operands);
        default -> new App(logical.builtin(), operands);
      };
    }
    Sorted.Applied applied = (Sorted.Applied) term;
    List<Expr> arguments = applied.arguments().stream().map(it -> expr(it, copy)).toList();
    Declared function =
        function(
            applied.operator(), applied.instance().stream().map(here).toList(), applied.place());
    if (applied.operator().role() == Role.FIELD) {
      return field(function.name(), arguments.get(0));
    }
    Fun head = function;
    if (applied.operator().role() == Role.CONSTRUCTOR) {
      head =
          constructors(function.range()).stream()
              .filter(it -> it.name().equals(function.name()))
              .findFirst()
              .orElseThrow();
    }
    App application = new App(head, arguments);
    sources.put(application, applied);
    return application;
  }

  private ImmutableList<Constructor> constructors(Sort sort) {
    return requireNonNull(datatypes.get(sort)).constructors();
  }

  /** Reads a field that every constructor has. */
  private Expr field(String name, Expr value) {
    Expr read = null;
    for (Constructor constructor : constructors(value.sort()).reverse()) {
      Expr own = Exprs.select(constructor, constructor.fields().indexOf(name), value);
      read = read == null ? own : Exprs.ite(Exprs.is(constructor, value), own, read);
    }
    return requireNonNull(read);
  }
}
