package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.recursion.Definitions;

/**
 * Writes a program as SMT-LIB 2.6 without polymorphism or overloading. Codata takes cvc5's {@code
 * declare-codatatypes}. The claims are negated together, so {@code unsat} proves them all.
 */
public final class SmtLibWriter {
  /** The program has a type that SMT-LIB cannot declare without polymorphism. */
  public static final class Inexpressible extends Exception {
    private static final long serialVersionUID = 1L;

    private Inexpressible(String message) {
      super(message);
    }
  }

  private record Equation(Declared function, List<Var> parameters, Expr body) {}

  private final Signature signature;
  private final Spellings names = new Spellings();
  private final StringBuilder text = new StringBuilder();

  private SmtLibWriter(Signature signature) {
    this.signature = signature;
  }

  public static String write(Program program) throws Inexpressible {
    return new SmtLibWriter(program.signature()).script(program);
  }

  private String script(Program program) throws Inexpressible {
    if (!program.partlyKept().isEmpty()) {
      line("; Some instances of polymorphic statements are left out, so sat says nothing.");
    }
    line("(set-logic ALL)");
    signature.opaque().forEach(sort -> line("(declare-sort " + names.of(sort) + " 0)"));
    declareDatatypes();
    List<Sentence> asserted = new ArrayList<>(program.sentences());
    List<Equation> equations = takeDefinitions(asserted);
    Set<Declared> pending = new HashSet<>(Lists.transform(equations, Equation::function));
    for (Declared function : signature.functions().keySet()) {
      if (!pending.contains(function)) {
        line(
            "(declare-fun "
                + names.of(function)
                + " "
                + list(function.domain(), names::of)
                + " "
                + names.of(function.range())
                + ")");
      }
    }
    define(equations, pending);
    for (Sentence sentence : asserted) {
      String label = sentence.grounds().stream().map(Axiom::name).collect(joining("+"));
      line("(assert (! " + term(sentence.formula()) + " :named " + names.fresh(label) + "))");
    }
    if (!program.claims().isEmpty()) {
      line("; unsat means that every claim holds.");
      line("(assert " + term(Exprs.not(Exprs.and(program.claims().values()))) + ")");
    }
    line("(check-sat)");
    return text.toString();
  }

  /** Each group of types that hold each other follows all else that it holds. */
  private void declareDatatypes() throws Inexpressible {
    MutableGraph<Sort> holds = GraphBuilder.directed().allowsSelfLoops(true).build();
    for (Datatype datatype : signature.datatypes().values()) {
      holds.addNode(datatype.sort());
      datatype
          .constructors()
          .forEach(it -> it.domain().forEach(field -> holds.putEdge(datatype.sort(), field)));
    }
    Map<Set<Sort>, List<Sort>> groups = new LinkedHashMap<>();
    for (Sort sort : signature.datatypes().keySet()) {
      groups.computeIfAbsent(Graphs.reachableNodes(holds, sort), it -> new ArrayList<>()).add(sort);
    }
    for (Set<Sort> reached :
        groups.keySet().stream().sorted(Comparator.comparingInt(Set::size)).toList()) {
      List<Sort> group = requireNonNull(groups.get(reached));
      Sort.Kind kind = group.get(0).kind();
      if (group.stream().anyMatch(sort -> sort.kind() != kind)) {
        throw new Inexpressible(
            "SMT-LIB cannot declare data and codata together, as " + group + " would need");
      }
      line(
          (kind == Sort.Kind.DATA ? "(declare-datatypes " : "(declare-codatatypes ")
              + list(group, sort -> "(" + names.of(sort) + " 0)")
              + " "
              + list(group, sort -> list(signature.constructors(sort), this::constructor))
              + ")");
    }
  }

  private String constructor(Constructor constructor) {
    StringBuilder declaration = new StringBuilder("(").append(names.of(constructor));
    for (int i = 0; i < constructor.domain().size(); i++) {
      Fun.Selector selector = new Fun.Selector(constructor, i);
      declaration
          .append(" (")
          .append(names.of(selector))
          .append(' ')
          .append(names.of(selector.range()))
          .append(')');
    }
    return declaration.append(')').toString();
  }

  /**
   * Removes the equations whose recursion is known to end, and gives them with callees first. The
   * others stay assertions, as solvers take it for granted that a definition terminates.
   */
  private List<Equation> takeDefinitions(List<Sentence> sentences) {
    Map<Declared, Definition> defined = Definitions.of(signature, List.copyOf(sentences)).defined();
    Map<Declared, Equation> found = new HashMap<>();
    sentences.removeIf(
        sentence ->
            equation(sentence.formula())
                .filter(
                    it -> {
                      Definition definition = defined.get(it.function());
                      return definition != null
                          && !definition.corecursive()
                          && definition.grounds().containsAll(sentence.grounds())
                          && found.putIfAbsent(it.function(), it) == null;
                    })
                .isPresent());
    return defined.keySet().stream().flatMap(it -> Stream.ofNullable(found.get(it))).toList();
  }

  private static Optional<Equation> equation(Expr formula) {
    List<Var> parameters =
        formula instanceof Quantified it && it.universal() ? it.variables() : List.of();
    Expr body = parameters.isEmpty() ? formula : formula.parts().get(0);
    return body.applies(Builtin.EQUALS)
            && body.parts().get(0) instanceof Expr.App call
            && call.function() instanceof Declared function
            && call.parts().equals(parameters)
        ? Optional.of(new Equation(function, parameters, body.parts().get(1)))
        : Optional.empty();
  }

  /** A group ends where it calls nothing that is still to come. */
  private void define(List<Equation> equations, Set<Declared> pending) {
    List<Equation> group = new ArrayList<>();
    Set<Fun> called = new HashSet<>();
    for (Equation equation : equations) {
      group.add(equation);
      pending.remove(equation.function());
      called.addAll(Exprs.functions(equation.body()));
      if (called.stream()
          .noneMatch(it -> it instanceof Declared function && pending.contains(function))) {
        String command = called.contains(equation.function()) ? "(define-fun-rec " : "(define-fun ";
        line(
            group.size() == 1
                ? command + header(equation) + " " + term(equation.body()) + ")"
                : "(define-funs-rec "
                    + list(group, it -> "(" + header(it) + ")")
                    + " "
                    + list(group, it -> term(it.body()))
                    + ")");
        group.clear();
        called.clear();
      }
    }
  }

  private String header(Equation equation) {
    return names.of(equation.function())
        + " "
        + sorted(equation.parameters())
        + " "
        + names.of(equation.function().range());
  }

  private String sorted(List<Var> variables) {
    return list(variables, it -> "(" + names.of(it) + " " + names.of(it.sort()) + ")");
  }

  private String term(Expr term) {
    if (term instanceof Var variable) {
      return names.of(variable);
    } else if (term instanceof Quantified it) {
      return (it.universal() ? "(forall " : "(exists ")
          + sorted(it.variables())
          + " "
          + term(it.body())
          + ")";
    }
    Fun function = ((Expr.App) term).function();
    String name =
        function instanceof Fun.Typed typed
            ? names.of(typed)
            : function == Builtin.EQUALS ? "=" : function.name().toLowerCase(Locale.ROOT);
    return term.parts().isEmpty()
        ? name
        : term.parts().stream().map(this::term).collect(joining(" ", "(" + name + " ", ")"));
  }

  private static <T> String list(List<T> items, Function<T, String> print) {
    return items.stream().map(print).collect(joining(" ", "(", ")"));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
