package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import nojunk.syntax.smtlib.Type.Applied;
import nojunk.syntax.smtlib.Type.Hole;

/** Makes types equal by filling their holes, and can take that back. */
final class Unifier {
  private final List<Hole> filled = new ArrayList<>();

  /** After a failure some holes may be filled. */
  boolean unify(Type first, Type second) {
    Type left = first.resolved();
    Type right = second.resolved();
    if (left.equals(right)) {
      return true;
    } else if (left instanceof Hole hole) {
      if (right.parts().anyMatch(hole::equals)) {
        return false;
      }
      hole.fill(right);
      filled.add(hole);
      return true;
    }
    Applied applied = (Applied) left;
    return right instanceof Applied other
        ? applied.former().equals(other.former()) && unify(applied.arguments(), other.arguments())
        : unify(right, left);
  }

  boolean unify(List<Type> first, List<Type> second) {
    boolean fits = first.size() == second.size();
    for (int i = 0; fits && i < first.size(); i++) {
      fits = unify(first.get(i), second.get(i));
    }
    return fits;
  }

  void undo() {
    filled.forEach(hole -> hole.fill(null));
    filled.clear();
  }

  static void require(Sexp place, Type found, Type wanted) {
    if (!new Unifier().unify(found, wanted)) {
      throw place.mistake(
          place.quoted()
              + " has the sort "
              + found.resolved()
              + ", but "
              + wanted.resolved()
              + " is needed here");
    }
  }

  static ImmutableList<Type> holes(int count) {
    ImmutableList.Builder<Type> holes = ImmutableList.builder();
    for (int i = 0; i < count; i++) {
      holes.add(new Hole());
    }
    return holes.build();
  }
}
