package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nojunk.logic.data.Sort;
import nojunk.syntax.smtlib.Type.Applied;

/**
 * A declared sort, which may take parameters. A type variable is an opaque sort of its own. Each is
 * equal only to itself, whatever its name.
 */
final class Former {
  private final String name;
  private final Sort.Kind kind;
  private final int arity;
  private final Sexp place;
  private final List<Operator> constructors = new ArrayList<>();

  Former(String name, Sort.Kind kind, int arity, Sexp place) {
    this.name = name;
    this.kind = kind;
    this.arity = arity;
    this.place = place;
  }

  String name() {
    return name;
  }

  Sort.Kind kind() {
    return kind;
  }

  int arity() {
    return arity;
  }

  /** Its declaration. */
  Sexp place() {
    return place;
  }

  List<Operator> constructors() {
    return Collections.unmodifiableList(constructors);
  }

  void add(Operator constructor) {
    constructors.add(constructor);
  }

  /** Type variables, as the arguments of a sort or an operator. */
  static ImmutableList<Type> types(List<Former> variables) {
    return variables.stream().<Type>map(Former::type).collect(ImmutableList.toImmutableList());
  }

  Applied type() {
    return new Applied(this, ImmutableList.of());
  }
}
