package nojunk.syntax.smtlib;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.data.Sort;
import nojunk.syntax.smtlib.Operator.Role;
import nojunk.syntax.smtlib.Type.Applied;

/** Reads one group of datatypes or codatatypes into the scope. */
final class DatatypeReader {
  private final Scope scope;
  private final Sort.Kind kind;
  private final List<Former> group = new ArrayList<>();

  DatatypeReader(Scope scope, Sort.Kind kind) {
    this.scope = scope;
    this.kind = kind;
  }

  void single(Sexp command) {
    Sexp body =
        command.withoutAttributes(1).sized(3, "(declare-datatype name (constructors))").get(2);
    int arity = body.startsWith("par") && body.size() > 1 ? body.get(1).size() : 0;
    group.add(scope.declareSort(command.get(1), kind, arity, command));
    define(group.get(0), body);
    check();
  }

  void several(Sexp command) {
    command.sized(3, "(declare-datatypes ((name arity) ...) ((constructors) ...))");
    List<Sexp> heads = command.get(1).list("the sorts");
    List<Sexp> bodies = command.get(2).list("the constructors of each sort");
    if (heads.isEmpty() || !heads.get(0).isList()) {
      beforeVersion26(scope.variables(command.get(1)), bodies);
    } else if (heads.size() != bodies.size()) {
      throw command
          .get(2)
          .expected("one list of constructors for each of the " + heads.size() + " sorts");
    } else {
      for (Sexp written : heads) {
        Sexp head = written.withoutAttributes(1).sized(2, "(name arity)");
        group.add(scope.declareSort(head.get(0), kind, head.get(1).numeral(), command));
      }
      for (int i = 0; i < bodies.size(); i++) {
        define(group.get(i), bodies.get(i));
      }
    }
    check();
  }

  private void beforeVersion26(ImmutableList<Former> variables, List<Sexp> bodies) {
    for (Sexp body : bodies) {
      group.add(
          scope.declareSort(
              body.atLeast(1, "(name constructors)").get(0), kind, variables.size(), body));
    }
    for (int i = 0; i < bodies.size(); i++) {
      define(group.get(i), variables, bodies.get(i).withoutAttributes(0).from(1), group);
    }
  }

  private void define(Former former, Sexp body) {
    boolean polymorphic = body.startsWith("par");
    ImmutableList<Former> variables =
        polymorphic
            ? scope.variables(body.sized(3, "(par (variables) (constructors))").get(1))
            : ImmutableList.of();
    if (variables.size() != former.arity()) {
      throw body.mistake(
          "'"
              + former.name()
              + "' has the arity "
              + former.arity()
              + ", so it needs a 'par' with as many variables");
    }
    define(former, variables, (polymorphic ? body.get(2) : body).list("constructors"), List.of());
  }

  private void define(
      Former former, ImmutableList<Former> variables, List<Sexp> constructors, List<Former> bare) {
    if (constructors.isEmpty() || constructors.size() > Limits.CONSTRUCTORS) {
      throw former
          .place()
          .mistake(
              "'"
                  + former.name()
                  + "' must have from 1 to "
                  + Limits.CONSTRUCTORS
                  + " constructors");
    }
    Type range = new Applied(former, Former.types(variables));
    for (Sexp written : constructors) {
      Sexp plain = written.withoutAttributes(0);
      Sexp name = plain.isList() ? plain.atLeast(1, "a constructor").get(0) : plain;
      List<Sexp> fields =
          (plain.isList() ? plain.from(1) : List.<Sexp>of())
              .stream().map(it -> it.withoutAttributes(1).sized(2, "(selector sort)")).toList();
      if (former.constructors().stream().anyMatch(it -> it.name().equals(name.symbol()))) {
        throw name.mistake("'" + former.name() + "' already has the constructor " + name.quoted());
      } else if (fields.size() > Limits.FIELDS) {
        throw name.mistake(
            name.quoted()
                + " has more than "
                + Limits.FIELDS
                + " fields; group some in a datatype");
      }
      Operator constructor =
          new Operator(
              name.symbol(),
              Role.CONSTRUCTOR,
              variables,
              fields.stream()
                  .map(it -> scope.sort(it.get(1), variables, bare))
                  .collect(toImmutableList()),
              range,
              former.constructors().size(),
              0,
              fields.stream().map(it -> it.get(0).symbol()).collect(toImmutableList()));
      former.add(constructor);
      scope.declare(name, constructor);
      for (int i = 0; i < fields.size(); i++) {
        scope.declare(fields.get(i).get(0), constructor.selector(i));
      }
    }
  }

  private void check() {
    for (Former former : group) {
      Applied generic = (Applied) former.constructors().get(0).range();
      Set<Applied> parts = madeOf(generic, former);
      if (kind == Sort.Kind.DATA) {
        checkFounded(generic, parts);
        checkOutsideCodata(former, parts);
      }
    }
  }

  /** The type, and those of all that its values hold. */
  private static Set<Applied> madeOf(Applied type, Former blamed) {
    List<Applied> queue = new ArrayList<>(List.of(type));
    Set<Applied> found = new LinkedHashSet<>(queue);
    try {
      for (int i = 0; i < queue.size(); i++) {
        for (Operator constructor : queue.get(i).former().constructors()) {
          for (Type field : constructor.domainAt(queue.get(i).arguments())) {
            if (found.add((Applied) field)) {
              queue.add((Applied) field);
            }
          }
        }
        if (queue.size() > Limits.INSTANCES) {
          throw Unsupported.construct(
              blamed.place(),
              "'"
                  + blamed.name()
                  + "', which is made of more than "
                  + Limits.INSTANCES
                  + " sorts; simplify it, or if it is a non-regular datatype pass its parameters on as they are");
        }
      }
    } catch (Type.TooLarge e) {
      throw Unsupported.construct(
          blamed.place(),
          "the non-regular datatype '"
              + blamed.name()
              + "', which is made of ever larger sorts; pass its parameters on as they are");
    }
    return found;
  }

  private static void checkFounded(Applied type, Set<Applied> parts) {
    Set<Type> inhabited = new HashSet<>();
    List<Applied> innermostFirst = ImmutableList.copyOf(parts).reverse();
    for (int before = -1; before < inhabited.size(); ) {
      before = inhabited.size();
      for (Applied part : innermostFirst) {
        if (part.former().kind() != Sort.Kind.DATA
            || part.former().constructors().stream()
                .anyMatch(it -> inhabited.containsAll(it.domainAt(part.arguments())))) {
          inhabited.add(part);
        }
      }
    }
    if (!inhabited.contains(type)) {
      throw type.former()
          .place()
          .mistake(
              "the datatype '"
                  + type.former().name()
                  + "' is not well-founded: it has no finite value; add a constructor that does not recur, or declare a codatatype");
    }
  }

  /** A signature lets values pass through codata endlessly, which such a datatype does not. */
  private void checkOutsideCodata(Former former, Set<Applied> parts) {
    for (Applied part : parts) {
      if (part.former().kind() == Sort.Kind.CODATA
          && madeOf(part, former).stream().anyMatch(it -> group.contains(it.former()))) {
        throw Unsupported.construct(
            former.place(),
            "the datatype '"
                + former.name()
                + "', which recurs inside the codatatype '"
                + part.former().name()
                + "'");
      }
    }
  }
}
