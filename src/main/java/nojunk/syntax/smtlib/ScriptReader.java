package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.data.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Pasted;
import nojunk.syntax.smtlib.Script.Statement;

/** Carries out the commands of a file, up to its first mistake. */
final class ScriptReader {
  /** The options of cvc5 that ask another question, each with the value that does so. */
  private static final ImmutableMap<String, String> MEANINGFUL =
      ImmutableMap.of(
          ":global-negate",
          "true",
          ":dt-rewrite-error-sel",
          "true",
          ":dt-cyclic",
          "false",
          ":cdt-bisimilar",
          "false");

  /** The commands that bear on the answer, whatever else the file holds. */
  private static final ImmutableList<String> STATEMENTS =
      ImmutableList.of(
          "assert",
          "prove",
          "assert-not",
          "check-sat-assuming",
          "define-fun-rec",
          "define-funs-rec");

  private final Scope scope = new Scope();
  private final Locals locals = new Locals();
  private final FunctionReader functions = new FunctionReader(scope, locals);
  private final Checks checks = new Checks();
  private final List<Statement> assertions = new ArrayList<>();
  private final List<Statement> claims = new ArrayList<>();

  private ScriptReader() {}

  /** Throws {@link Mistake}. */
  static Script read(String text) {
    return new ScriptReader().read(new Parser(text));
  }

  private Script read(Parser parser) {
    while (parser.hasNext()) {
      Sexp command = parser.next().atLeast(1, "a command in brackets");
      if (command.startsWith("exit")) {
        break;
      }
      try {
        perform(command);
      } catch (Type.TooLarge e) {
        throw command.mistake(
            "a sort here has more than " + Limits.SORT_NODES + " parts; simplify it");
      }
    }
    if (assertions.isEmpty()
        && claims.isEmpty()
        && functions.bodies().isEmpty()
        && !checks.hasChecked()) {
      throw new Mistake(
          0, "there is nothing to check: the file has no assert, prove, definition or check-sat");
    }
    return new Script(
        ImmutableList.copyOf(scope.formers()),
        functions.functions(),
        functions.bodies(),
        ImmutableList.copyOf(assertions),
        ImmutableList.copyOf(claims));
  }

  private void perform(Sexp command) {
    switch (command.get(0).symbol()) {
      case "set-logic",
          "set-info",
          "echo",
          "get-assertions",
          "get-assignment",
          "get-info",
          "get-model",
          "get-option",
          "get-proof",
          "get-unsat-assumptions",
          "get-unsat-core",
          "get-value",
          "get-difficulty",
          "get-learned-literals",
          "get-unsat-core-lemmas" ->
          checkNoneInside(command);
      case "set-option" -> option(command.atLeast(2, "(set-option :name value)"));
      case "push" -> checks.push(command, levels(command));
      case "pop" -> checks.pop(command, levels(command));
      case "check-sat" -> check(command.sized(1, "(check-sat)"), List.of());
      case "check-sat-assuming" ->
          check(
              command, command.sized(2, "(check-sat-assuming (terms))").get(1).list("assumptions"));
      case "assert" -> state(command, assertions);
      case "prove", "assert-not" -> state(command, claims);
      case "define-fun-rec" -> {
        checks.asserts(command);
        functions.defineFunction(command, true);
      }
      case "define-funs-rec" -> {
        checks.asserts(command);
        functions.defineMutual(command);
      }
      default -> {
        checks.declares(command);
        declare(command);
      }
    }
  }

  private void declare(Sexp command) {
    switch (command.get(0).text()) {
      case "declare-sort" -> {
        Sexp plain = command.withoutAttributes(1).atLeast(2, "(declare-sort name arity)");
        int arity =
            plain.size() == 2 ? 0 : plain.sized(3, "(declare-sort name arity)").get(2).numeral();
        scope.declareSort(plain.get(1), Sort.Kind.OPAQUE, arity, command);
      }
      case "define-sort" -> {
        ImmutableList<Former> variables =
            scope.variables(command.sized(4, "(define-sort name (variables) sort)").get(2));
        scope.defineSort(command.get(1), variables, scope.sort(command.get(3), variables));
      }
      case "declare-datatype" -> new DatatypeReader(scope, Sort.Kind.DATA).single(command);
      case "declare-datatypes" -> new DatatypeReader(scope, Sort.Kind.DATA).several(command);
      case "declare-codatatype" -> new DatatypeReader(scope, Sort.Kind.CODATA).single(command);
      case "declare-codatatypes" -> new DatatypeReader(scope, Sort.Kind.CODATA).several(command);
      case "declare-fun" -> functions.declareFunction(command);
      case "declare-const" -> functions.declareConstant(command);
      case "define-const" -> functions.defineConstant(command);
      case "define-fun" -> functions.defineFunction(command, false);
      default ->
          throw Unsupported.construct(command.get(0), "the command " + command.get(0).quoted());
    }
  }

  /** A misplaced bracket must not hide an assertion in a command that is ignored. */
  private static void checkNoneInside(Sexp command) {
    for (Sexp item : command.items()) {
      if (STATEMENTS.stream().anyMatch(item::startsWith)) {
        throw Mistake.ofSyntax(
            item.at(),
            "this command stands inside " + command.get(0).quoted() + "; is a ')' missing?");
      }
    }
  }

  private static void option(Sexp command) {
    checkNoneInside(command);
    if (command.size() > 2 && command.get(2).text().equals(MEANINGFUL.get(command.get(1).text()))) {
      throw Unsupported.construct(
          command.get(1),
          "the option " + command.get(1).quoted() + ", which changes what the file means");
    }
  }

  private static int levels(Sexp command) {
    return command.size() == 1 ? 1 : command.sized(2, "one numeral").get(1).numeral();
  }

  private void check(Sexp command, List<Sexp> assumptions) {
    if (checks.checks(command, assumptions)) {
      assumptions.forEach(it -> assertions.add(statement(it, ImmutableList.of(), it)));
    }
  }

  private void state(Sexp command, List<Statement> statements) {
    checks.asserts(command);
    Sexp term =
        command.withoutAttributes(1).sized(2, "(" + command.get(0).text() + " term)").get(1);
    statements.add(
        term.startsWith("par")
            ? statement(
                term.sized(3, "(par (variables) term)").get(2),
                scope.variables(term.get(1)),
                command)
            : statement(term, ImmutableList.of(), command));
  }

  private Statement statement(Sexp term, ImmutableList<Former> variables, Sexp place) {
    TermReader reader = new TermReader(scope, locals, variables);
    Term formula = reader.read(term, scope.bool());
    Optional<String> label =
        TermReader.names(term).stream().map(name -> Pasted.tidy(name.text())).findFirst();
    return new Statement(
        label, variables, formula, reader.finish(), place, label.isPresent() ? term.get(1) : term);
  }
}
