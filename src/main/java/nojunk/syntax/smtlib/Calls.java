package nojunk.syntax.smtlib;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.syntax.Mistake;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Type.Hole;

/** Chooses among overloaded operators, and infers the types at which they are used. */
final class Calls {
  private record Use(Sexp place, Call call) {}

  private final List<Use> polymorphic = new ArrayList<>();

  /** What is written of a call but its arguments; the types are those of TIP's {@code (_ f a)}. */
  record Head(
      Sexp place,
      List<Operator> candidates,
      Optional<ImmutableList<Type>> types,
      Optional<Type> range) {}

  Call resolve(Head head, ImmutableList<Term> arguments) {
    List<Type> given = Lists.transform(arguments, Term::type);
    List<Call> fitting = new ArrayList<>();
    for (Operator operator : head.candidates()) {
      ImmutableList<Type> types =
          head.types().orElseGet(() -> Unifier.holes(operator.variables().size()));
      Unifier trial = new Unifier();
      if (types.size() == operator.variables().size()
          && fits(trial, head, operator, types, given)) {
        fitting.add(new Call(operator, types, arguments, operator.rangeAt(types)));
      }
      trial.undo();
    }
    if (fitting.size() > 1) {
      throw ambiguous(head.place());
    } else if (fitting.isEmpty()) {
      throw misfit(head, given);
    }
    Call call = fitting.get(0);
    checkState(fits(new Unifier(), head, call.operator(), call.types(), given));
    if (!call.types().isEmpty()) {
      polymorphic.add(new Use(head.place(), call));
    }
    return new Call(call.operator(), call.types(), arguments, call.type().resolved());
  }

  private static boolean fits(
      Unifier unifier, Head head, Operator operator, List<Type> types, List<Type> given) {
    return unifier.unify(operator.domainAt(types), given)
        && head.range().map(range -> unifier.unify(operator.rangeAt(types), range)).orElse(true);
  }

  private static Mistake misfit(Head head, List<Type> given) {
    String takes =
        head.candidates().stream()
            .limit(3)
            .map(it -> listed(it.domain()) + " to " + it.range())
            .collect(joining(", or "));
    return head.place()
        .mistake(
            head.place().quoted()
                + " takes "
                + takes
                + ", but is given "
                + listed(given)
                + head.types().map(types -> " at the types " + listed(types)).orElse("")
                + head.range().map(range -> " for a result of sort " + range).orElse(""));
  }

  private static String listed(List<Type> types) {
    return types.stream()
        .limit(20)
        .map(it -> it.resolved().toString())
        .collect(joining(", ", "(", ")"));
  }

  private static Mistake ambiguous(Sexp place) {
    return place.mistake(
        "the sort of " + place.quoted() + " is ambiguous here; give it, as in (as name sort)");
  }

  /** The polymorphic calls so far, of which every type must be known by now. */
  ImmutableList<Call> finish() {
    for (Use use : polymorphic) {
      if (use.call().types().stream()
          .flatMap(it -> it.resolved().parts())
          .anyMatch(Hole.class::isInstance)) {
        throw ambiguous(use.place());
      }
    }
    return polymorphic.stream().map(Use::call).collect(toImmutableList());
  }
}
