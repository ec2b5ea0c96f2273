package nojunk.syntax.smtlib;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Term.Connective;
import nojunk.syntax.smtlib.Term.Local;
import nojunk.syntax.smtlib.Type.Hole;

/** Reads one term of a command, and checks its sorts. */
final class TermReader {
  private final Scope scope;
  private final Locals locals;
  private final ImmutableList<Former> variables;
  private final Calls calls = new Calls();

  TermReader(Scope scope, Locals locals, ImmutableList<Former> variables) {
    this.scope = scope;
    this.locals = locals;
    this.variables = variables;
  }

  /** The polymorphic calls of what was read. Throws if the types of one are left open. */
  ImmutableList<Call> finish() {
    return calls.finish();
  }

  Term read(Sexp term, Type wanted) {
    Term read = read(term);
    Unifier.require(term, read.type(), wanted);
    return read;
  }

  Term read(Sexp term) {
    if (!term.isList() || term.startsWith("_") || term.startsWith("as")) {
      return apply(term, List.of(), Optional.empty());
    }
    Sexp head = term.atLeast(1, "a term").get(0);
    return switch (head.kind() == Sexp.Kind.SYMBOL ? head.text() : "") {
      case "let" -> let(term.sized(3, "(let ((name term) ...) term)"));
      case "forall", "exists" ->
          quantifier(term.sized(3, "(" + head.text() + " ((name sort) ...) term)"));
      case "match" -> new MatchReader(this, locals, scope.bool()).read(term);
      case "!" -> annotated(term.atLeast(2, "(! term attributes)"));
      case "par" ->
          throw head.mistake("'par' can stand only around a whole assertion or declaration");
      default -> apply(head, term.from(1), Optional.empty());
    };
  }

  /** The variables of a list such as {@code ((x A) (y B))}. */
  ImmutableList<Local> sorted(Sexp bindings) {
    List<Sexp> pairs = pairs(bindings, "(name sort)");
    return locals.fresh(
        Lists.transform(pairs, it -> it.get(0)),
        pairs.stream().map(it -> scope.sort(it.get(1), variables)).toList());
  }

  private static List<Sexp> pairs(Sexp bindings, String form) {
    return bindings.list("variables").stream().map(it -> it.sized(2, form)).toList();
  }

  private Term let(Sexp let) {
    List<Sexp> pairs = pairs(let.get(1), "(name term)");
    ImmutableList<Term> values = all(Lists.transform(pairs, it -> it.get(1)));
    ImmutableList<Local> bound =
        locals.fresh(Lists.transform(pairs, it -> it.get(0)), Lists.transform(values, Term::type));
    Term body = locals.within(bound, () -> read(let.get(2)));
    return new Term.Let(bound, values, body, body.type());
  }

  private Term quantifier(Sexp term) {
    ImmutableList<Local> bound = sorted(term.get(1));
    Term body = locals.within(bound, () -> read(term.get(2), scope.bool()));
    return new Term.Binder(term.startsWith("forall"), bound, body, scope.bool());
  }

  /** The values of the attribute {@code :named}. No other attribute bears on the meaning. */
  static List<Sexp> names(Sexp term) {
    List<Sexp> names = new ArrayList<>();
    for (int i = 2; term.startsWith("!") && i < term.size(); i++) {
      Sexp item = term.get(i);
      if (item.kind() != Sexp.Kind.KEYWORD) {
        if (i == 2 || term.get(i - 1).kind() != Sexp.Kind.KEYWORD) {
          throw item.expected("an attribute such as :named");
        }
      } else if (item.text().equals(":named")) {
        names.add(term.atLeast(i + 2, "a name after :named").get(i + 1));
      }
    }
    return names;
  }

  private Term annotated(Sexp annotated) {
    Locals.Watched body = locals.watch(() -> read(annotated.get(1)));
    Term term = body.term();
    for (Sexp name : names(annotated)) {
      boolean isUsable = body.isClosed() && variables.isEmpty();
      term = isUsable ? new Term.Named(name.symbol(), term, term.type()) : term;
      scope.name(name, isUsable ? Optional.of(term) : Optional.empty());
    }
    return term;
  }

  private ImmutableList<Term> all(List<Sexp> terms) {
    ImmutableList.Builder<Term> read = ImmutableList.builder();
    for (Sexp term : terms) {
      read.add(read(term));
    }
    return read.build();
  }

  private Term apply(Sexp head, List<Sexp> arguments, Optional<Type> range) {
    if (head.startsWith("as")) {
      Type sort = scope.sort(head.sized(3, "(as name sort)").get(2), variables);
      Term term = apply(head.get(1), arguments, Optional.of(sort));
      Unifier.require(head.get(1), term.type(), sort);
      return term;
    } else if (head.startsWith("_")) {
      return calls.resolve(indexed(head.atLeast(3, "(_ name indices)"), range), all(arguments));
    } else if (head.kind() == Sexp.Kind.LITERAL) {
      throw Unsupported.literal(head);
    } else if (head.startsWith("lambda")) {
      throw Unsupported.undeclared(head.get(0), "function");
    } else if (!head.isSymbol()) {
      throw head.expected(arguments.isEmpty() ? "a term" : "a function");
    }
    Optional<Term> known = locals.find(head.text()).or(() -> scope.named(head));
    if (known.isPresent()) {
      if (!arguments.isEmpty()) {
        throw head.mistake(head.quoted() + " is no function here, so it takes no arguments");
      }
      return known.get();
    }
    Optional<Connective> connective = Connective.spelt(head.text());
    return connective.isPresent()
        ? core(head, connective.get(), arguments)
        : calls.resolve(
            new Calls.Head(head, scope.operators(head), Optional.empty(), range), all(arguments));
  }

  private Calls.Head indexed(Sexp head, Optional<Type> range) {
    if (head.get(1).is("is")) {
      Sexp index = head.sized(3, "(_ is constructor)").get(2);
      Sexp name = index.startsWith("as") ? index.sized(3, "(as name sort)").get(1) : index;
      List<Operator> testers = scope.testers(name.symbol());
      if (testers.isEmpty()) {
        throw name.mistake(name.quoted() + " is not a constructor");
      }
      return new Calls.Head(head, testers, Optional.empty(), range);
    }
    List<Operator> candidates = scope.operators(head.get(1));
    ImmutableList<Type> types =
        head.from(2).stream().map(it -> scope.sort(it, variables)).collect(toImmutableList());
    return new Calls.Head(head.get(1), candidates, Optional.of(types), range);
  }

  private Term core(Sexp head, Connective connective, List<Sexp> written) {
    connective.checkCount(head, written.size());
    boolean isChoice = connective == Connective.ITE;
    boolean compares = connective == Connective.EQUALS || connective == Connective.DISTINCT;
    Type shared = isChoice || compares ? new Hole() : scope.bool();
    ImmutableList.Builder<Term> operands = ImmutableList.builder();
    for (int i = 0; i < written.size(); i++) {
      operands.add(read(written.get(i), isChoice && i == 0 ? scope.bool() : shared));
    }
    return new Term.Core(connective, operands.build(), compares ? scope.bool() : shared.resolved());
  }
}
