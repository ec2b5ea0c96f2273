package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import nojunk.smt.Command;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Command.Define;
import nojunk.smt.Datatypes;
import nojunk.smt.Datatypes.Variant;
import nojunk.smt.Names;
import nojunk.smt.Script;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;

/** The model's SMT sorts and functions. A script gets only those that its assertions need. */
final class Library {
  /** Up to so many datatypes cost a solver next to nothing. */
  private static final int FEW = 24;

  private final Simplifier terms = new Simplifier(new Names());
  private final Map<String, Supplier<List<Variant>>> datatypes = new HashMap<>();
  private final Set<String> unknownSorts = new HashSet<>();
  private final Map<Constructor, String> builds = new HashMap<>();
  private final Map<String, Command> functions = new HashMap<>();
  private final Map<String, Program> programs = new HashMap<>();

  /** A function that may be recursive, and whose body is worked out only if needed. */
  private record Program(ImmutableList<Term.Var> parameters, String range, Supplier<Term> body) {}

  Simplifier terms() {
    return terms;
  }

  Term.Var variable(String hint, String sort) {
    return terms.names().variable(hint, sort);
  }

  String unknownSort(String hint) {
    String name = terms.names().fresh(hint);
    unknownSorts.add(name);
    return name;
  }

  /** The supplier must give the same variants each time. */
  String datatype(String hint, Supplier<List<Variant>> variants) {
    String name = terms.names().fresh(hint);
    datatypes.put(name, variants);
    return name;
  }

  Variant variant(String datatype, String hint, List<String> sorts) {
    Constructor constructor = terms.addConstructor(hint, sorts);
    builds.put(constructor, datatype);
    return new Variant(constructor, ImmutableList.copyOf(sorts));
  }

  String declare(String hint, List<String> domain, String range) {
    String name = terms.names().fresh(hint);
    functions.put(name, new Command.Declare(name, ImmutableList.copyOf(domain), range));
    return name;
  }

  /** The body may call no {@link #program}. */
  String define(String hint, List<String> domain, String range, Function<List<Term>, Term> body) {
    ImmutableList<Term.Var> parameters = parameters(domain);
    String name = terms.names().fresh(hint);
    functions.put(name, new Define(name, parameters, range, body.apply(List.copyOf(parameters))));
    return name;
  }

  /** Whoever gives the body must have shown that it terminates. */
  String program(String hint, List<String> domain, String range, Function<List<Term>, Term> body) {
    ImmutableList<Term.Var> parameters = parameters(domain);
    String name = terms.names().fresh(hint);
    Supplier<Term> once = Suppliers.memoize(() -> body.apply(List.copyOf(parameters)));
    programs.put(name, new Program(parameters, range, once));
    return name;
  }

  private ImmutableList<Term.Var> parameters(List<String> domain) {
    return domain.stream().map(sort -> variable("x", sort)).collect(toImmutableList());
  }

  /** For a call of a program, the equation that gives its value. */
  Optional<Term> unfolding(Term term) {
    Program program = term instanceof Call call ? programs.get(call.function()) : null;
    return Optional.ofNullable(program)
        .map(
            it ->
                terms.equal(
                    term, terms.substitute(it.body().get(), it.parameters(), term.parts())));
  }

  /** The fields of the variable that have its own sort, each defined where it has that field. */
  List<Single> recursiveFields(Term.Var whole) {
    List<Single> found = new ArrayList<>();
    for (Variant variant : datatypes.getOrDefault(whole.sort(), List::of).get()) {
      List<Term> fields = terms.fields(variant.constructor(), whole);
      for (int i = 0; i < fields.size(); i++) {
        if (variant.sorts().get(i).equals(whole.sort())) {
          found.add(new Single(terms.is(variant.constructor(), whole), fields.get(i)));
        }
      }
    }
    return found;
  }

  /** Defines all that it uses. Free variables, and the further ones given, become constants. */
  Script exact(List<Term> assertions, Collection<Term.Var> constants) {
    return new Needs(true).script(assertions, constants);
  }

  /**
   * Leaves programs uninterpreted, and so too the datatypes that are never looked into if there are
   * many. The model is one of the interpretations left, so {@code unsat} still speaks of it.
   */
  Script loose(List<Term> assertions) {
    return new Needs(false).script(assertions, List.of());
  }

  private final class Needs {
    private final boolean exact;
    private final Set<Term> seen = Sets.newIdentityHashSet();
    private final Set<String> called = new HashSet<>();
    private final Set<String> sorts = new LinkedHashSet<>();
    private final Set<String> opened = new LinkedHashSet<>();
    private final List<Command> plain = new ArrayList<>();
    private final List<Define> recursive = new ArrayList<>();

    Needs(boolean exact) {
      this.exact = exact;
    }

    Script script(List<Term> assertions, Collection<Term.Var> further) {
      Set<Term.Var> constants = new LinkedHashSet<>(further);
      assertions.forEach(assertion -> constants.addAll(assertion.free()));
      constants.forEach(this::visit);
      assertions.forEach(this::visit);
      List<Command> commands = sortCommands();
      commands.addAll(plain);
      if (!recursive.isEmpty()) {
        commands.add(new Command.DefineRecursive(ImmutableList.copyOf(recursive)));
      }
      constants.forEach(
          it -> commands.add(new Command.Declare(it.name(), ImmutableList.of(), it.sort())));
      assertions.forEach(assertion -> commands.add(new Command.Assert(assertion)));
      return Script.of(commands);
    }

    private void visit(Term term) {
      if (!seen.add(term)) {
        return;
      }
      term.parts().forEach(this::visit);
      if (term instanceof Term.Var variable) {
        sorts.add(variable.sort());
      } else if (term instanceof Call call && called.add(call.function())) {
        terms
            .constructorOf(call)
            .or(() -> terms.testedBy(call))
            .or(() -> terms.selectedBy(call).map(Simplifier.Field::constructor))
            .map(builds::get)
            .ifPresent(opened::add);
        need(call.function());
      } else if (term instanceof Term.Quantified quantified) {
        quantified.variables().forEach(this::visit);
      }
    }

    private void need(String name) {
      Program program = programs.get(name);
      Command command = functions.get(name);
      if (program != null && exact) {
        Define define =
            new Define(name, program.parameters(), program.range(), program.body().get());
        visit(define);
        recursive.add(define);
      } else if (program != null) {
        ImmutableList<String> domain =
            program.parameters().stream().map(Term.Var::sort).collect(toImmutableList());
        declare(new Command.Declare(name, domain, program.range()));
      } else if (command instanceof Define define) {
        visit(define);
        plain.add(define);
      } else if (command instanceof Command.Declare declare) {
        declare(declare);
      }
    }

    private void visit(Define define) {
      define.parameters().forEach(this::visit);
      sorts.add(define.range());
      visit(define.body());
    }

    private void declare(Command.Declare declare) {
      sorts.addAll(declare.domain());
      sorts.add(declare.range());
      plain.add(declare);
    }

    private List<Command> sortCommands() {
      sorts.addAll(opened);
      Set<String> expanded = reachable().orElse(opened);
      Map<String, List<Variant>> types = Maps.toMap(expanded, this::variants);
      types.values().forEach(variants -> variants.forEach(it -> sorts.addAll(it.sorts())));
      List<Command> commands = new ArrayList<>();
      sorts.stream()
          .filter(it -> unknownSorts.contains(it) || datatypes.containsKey(it))
          .filter(it -> !expanded.contains(it))
          .forEach(it -> commands.add(Datatypes.opaque(it)));
      if (!types.isEmpty()) {
        commands.add(Datatypes.declare(types));
      }
      return commands;
    }

    /** All datatypes that the script's values can hold, unless they are more than is worth it. */
    private Optional<Set<String>> reachable() {
      Set<String> found = new LinkedHashSet<>();
      Deque<String> queue = new ArrayDeque<>(sorts);
      while (!queue.isEmpty()) {
        String sort = queue.remove();
        if (datatypes.containsKey(sort) && found.add(sort)) {
          if (!exact && found.size() > FEW) {
            return Optional.empty();
          }
          variants(sort).forEach(variant -> queue.addAll(variant.sorts()));
        }
      }
      return Optional.of(found);
    }

    private List<Variant> variants(String datatype) {
      return requireNonNull(datatypes.get(datatype)).get();
    }
  }
}
