package nojunk.syntax.smtlib;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.syntax.Wording;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Term.Local;
import nojunk.syntax.smtlib.Type.Applied;
import nojunk.syntax.smtlib.Type.Hole;

/** Reads one {@code match} as tests and selections. A case that is never reached is dropped. */
final class MatchReader {
  private final TermReader terms;
  private final Locals locals;
  private final Type bool;
  private final Type result = new Hole();

  MatchReader(TermReader terms, Locals locals, Type bool) {
    this.terms = terms;
    this.locals = locals;
    this.bool = bool;
  }

  Term read(Sexp match) {
    Term value = terms.read(match.atLeast(3, "(match term ((pattern term) ...))").get(1));
    if (!(value.type().resolved() instanceof Applied type)
        || type.former().constructors().isEmpty()) {
      throw match
          .get(1)
          .mistake("'match' needs a datatype, but this has the sort " + value.type().resolved());
    }
    Local subject = locals.fresh("", type);
    Set<Operator> missing = new LinkedHashSet<>(type.former().constructors());
    ImmutableList.Builder<Term> tests = ImmutableList.builder();
    ImmutableList.Builder<Term> results = ImmutableList.builder();
    // Early TIP has (match x (case pattern term) ...).
    boolean isEarly = match.get(2).startsWith("case");
    for (Sexp written :
        isEarly ? match.from(2) : match.sized(3, "(match term (cases))").get(2).list("cases")) {
      List<Sexp> parts =
          isEarly
              ? written.sized(3, "(case pattern term)").from(1)
              : written.sized(2, "(pattern term)").items();
      Optional<Operator> constructor = constructor(parts.get(0), type);
      Term body = branch(parts.get(0), constructor, subject, parts.get(1));
      if (missing.removeIf(it -> constructor.orElse(it).equals(it))) {
        results.add(body);
        if (!missing.isEmpty()) {
          tests.add(applied(constructor.orElseThrow().tester(bool), subject));
        }
      }
    }
    if (!missing.isEmpty()) {
      throw match.mistake(
          "this 'match' has no case for '" + missing.iterator().next().name() + "'");
    }
    Term cases = new Term.Cases(tests.build(), results.build(), result.resolved());
    return new Term.Let(ImmutableList.of(subject), ImmutableList.of(value), cases, cases.type());
  }

  /** Empty if the pattern is a variable. */
  private static Optional<Operator> constructor(Sexp pattern, Applied type) {
    Sexp name = pattern.isList() ? pattern.atLeast(1, "a pattern").get(0) : pattern;
    Optional<Operator> found =
        type.former().constructors().stream()
            .filter(it -> it.name().equals(name.symbol()))
            .findFirst();
    if (found.isEmpty() && pattern.isList()) {
      throw name.mistake(name.quoted() + " is not a constructor of " + type);
    }
    int given = Math.max(0, pattern.size() - 1);
    if (found.isPresent() && found.get().domain().size() != given) {
      throw name.mistake(
          "this pattern needs "
              + Wording.counted(found.get().domain().size(), "variable")
              + " after "
              + name.quoted()
              + ", not "
              + given);
    }
    return found;
  }

  private Term branch(Sexp pattern, Optional<Operator> constructor, Local subject, Sexp body) {
    List<Sexp> names =
        constructor.isEmpty() ? List.of(pattern) : pattern.isList() ? pattern.from(1) : List.of();
    ImmutableList<Term> values =
        IntStream.range(0, names.size())
            .mapToObj(i -> constructor.map(it -> applied(it.selector(i), subject)).orElse(subject))
            .collect(toImmutableList());
    ImmutableList<Local> bound = locals.fresh(names, Lists.transform(values, Term::type));
    return new Term.Let(
        bound, values, locals.within(bound, () -> terms.read(body, result)), result);
  }

  private static Term applied(Operator operator, Local subject) {
    ImmutableList<Type> types = ((Applied) subject.type()).arguments();
    return new Call(operator, types, ImmutableList.of(subject), operator.rangeAt(types));
  }
}
