package nojunk.syntax.smtlib;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.syntax.smtlib.Term.Local;

/** Reads the declarations and definitions of functions, with TIP's forms of {@code par}. */
final class FunctionReader {
  /** A declaration in any form: what follows the name is the arguments, the result, the body. */
  private record Header(Sexp name, ImmutableList<Former> variables, List<Sexp> rest, Sexp place) {}

  private record Pending(Header header, Operator operator, ImmutableList<Local> parameters) {}

  private final Scope scope;
  private final Locals locals;
  private final Map<Operator, Sexp> functions = new LinkedHashMap<>();
  private final Map<Operator, Script.Body> bodies = new LinkedHashMap<>();

  FunctionReader(Scope scope, Locals locals) {
    this.scope = scope;
    this.locals = locals;
  }

  ImmutableMap<Operator, Sexp> functions() {
    return ImmutableMap.copyOf(functions);
  }

  ImmutableMap<Operator, Script.Body> bodies() {
    return ImmutableMap.copyOf(bodies);
  }

  void declareFunction(Sexp command) {
    Header header = header(command, 1, 2, "(declare-fun name (sorts) sort)");
    ImmutableList<Type> domain =
        header.rest().get(0).list("the sorts of the arguments").stream()
            .map(it -> scope.sort(it, header.variables()))
            .collect(toImmutableList());
    declare(header, operator(header, domain, 1));
  }

  void declareConstant(Sexp command) {
    Header header = header(command, 1, 1, "(declare-const name sort)");
    declare(header, operator(header, ImmutableList.of(), 0));
  }

  void defineConstant(Sexp command) {
    Header header = header(command, 1, 2, "(define-const name sort term)");
    Pending pending =
        new Pending(header, operator(header, ImmutableList.of(), 0), ImmutableList.of());
    define(pending, header.rest().get(1), false);
  }

  void defineFunction(Sexp command, boolean isRecursive) {
    Pending pending =
        pending(
            header(
                command, 1, 3, "(" + command.get(0).text() + " name ((name sort) ...) sort term)"));
    if (isRecursive) {
      declare(pending.header(), pending.operator());
    }
    define(pending, pending.header().rest().get(2), isRecursive);
  }

  void defineMutual(Sexp command) {
    command.sized(3, "(define-funs-rec (declarations) (terms))");
    List<Pending> group = new ArrayList<>();
    for (Sexp declaration : command.get(1).list("declarations")) {
      Pending pending = pending(header(declaration, 0, 2, "(name ((name sort) ...) sort)"));
      declare(pending.header(), pending.operator());
      group.add(pending);
    }
    Sexp terms =
        command
            .get(2)
            .sized(group.size(), "one term for each of the " + group.size() + " functions");
    for (int i = 0; i < group.size(); i++) {
      define(group.get(i), terms.get(i), true);
    }
  }

  /** Reads the items from the start on: a name and so many more, with or without {@code par}. */
  private Header header(Sexp place, int start, int count, String form) {
    List<Sexp> items = place.withoutAttributes(1).atLeast(start + 1, form).from(start);
    Sexp outer = start == 0 ? place : items.get(0);
    ImmutableList<Former> variables = ImmutableList.of();
    if (outer.startsWith("par") && (start == 0 || items.size() == 1)) {
      variables = scope.variables(outer.sized(3, "(par (variables) declaration)").get(1));
      items = outer.get(2).withoutAttributes(1).list("a declaration");
    } else if (items.size() > 1 && items.get(1).startsWith("par")) {
      Sexp par = items.get(1).sized(3, "(par (variables) sorts)");
      variables = scope.variables(par.get(1));
      boolean isConstant = place.startsWith("declare-const") || place.startsWith("define-const");
      items =
          ImmutableList.<Sexp>builder()
              .add(items.get(0))
              .addAll(isConstant ? par.from(2) : par.get(2).list("the arguments and the result"))
              .addAll(items.subList(2, items.size()))
              .build();
    }
    if (items.size() != count + 1) {
      throw place.expected(form);
    }
    return new Header(items.get(0), variables, items.subList(1, items.size()), place);
  }

  private Operator operator(Header header, ImmutableList<Type> domain, int range) {
    if (domain.size() > Limits.FIELDS) {
      throw header
          .name()
          .mistake(
              header.name().quoted()
                  + " has more than "
                  + Limits.FIELDS
                  + " arguments; group some in a datatype");
    }
    return Operator.function(
        header.name().symbol(),
        header.variables(),
        domain,
        scope.sort(header.rest().get(range), header.variables()));
  }

  private Pending pending(Header header) {
    ImmutableList<Local> parameters =
        new TermReader(scope, locals, header.variables()).sorted(header.rest().get(0));
    return new Pending(
        header,
        operator(header, parameters.stream().map(Local::type).collect(toImmutableList()), 1),
        parameters);
  }

  private void declare(Header header, Operator operator) {
    scope.declare(header.name(), operator);
    functions.put(operator, header.place());
  }

  /** A function that is not recursive is declared only once its body is read. */
  private void define(Pending pending, Sexp body, boolean isRecursive) {
    Operator operator = pending.operator();
    TermReader reader = new TermReader(scope, locals, operator.variables());
    Term term = locals.within(pending.parameters(), () -> reader.read(body, operator.range()));
    reader.finish();
    if (!isRecursive) {
      declare(pending.header(), operator);
    }
    bodies.put(
        operator,
        new Script.Body(pending.parameters(), term, isRecursive, pending.header().place()));
  }
}
