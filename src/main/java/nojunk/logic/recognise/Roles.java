package nojunk.logic.recognise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;

/**
 * What each symbol is in the standard model. That model can be built only for symbols that are one
 * thing, with one number of arguments.
 */
final class Roles {
  enum Kind {
    PRELUDE,
    SORT,
    CONSTRUCTOR,
    /** A symbol within the term that a constructor is a notation for. */
    PART,
    /** The pairing of a bisimulation. */
    TIE,
    /** A sort of labellings, or a symbol that gives members of one. */
    LABELLING,
    DESTRUCTOR,
    /** A destructor of the wrapper in a notation. */
    PROJECTION,
    FUNCTION
  }

  private static final Set<Kind> ONCE = Set.of(Kind.FUNCTION, Kind.PROJECTION, Kind.LABELLING);

  private record Role(Kind kind, int arity) {}

  private final Map<Pattern, Role> roles = new HashMap<>();
  private final Set<Pattern> clashing = new HashSet<>();

  Roles() {
    Prelude.SYMBOLS.forEach(symbol -> give(symbol, Kind.PRELUDE, 0));
  }

  /**
   * Two typings of a function might disagree where sorts overlap, and two laws of a projection or
   * of labellings anywhere, so those roles are given once.
   */
  void give(Pattern symbol, Kind kind, int arity) {
    Role role = new Role(kind, arity);
    Role known = roles.putIfAbsent(symbol, role);
    if (known != null && (!known.equals(role) || ONCE.contains(kind))) {
      clash(symbol);
    }
  }

  void giveAll(Pattern term, Kind kind) {
    List<Pattern> arguments = Patterns.arguments(term);
    if (!(term instanceof ElementVar)) {
      // A variable with arguments has no place in the model either.
      give(
          Patterns.head(term) instanceof Symbol head ? head : Patterns.INH, kind, arguments.size());
      arguments.forEach(argument -> giveAll(argument, kind));
    }
  }

  void clash(Pattern symbol) {
    clashing.add(symbol);
  }

  boolean has(Pattern symbol, Kind kind, int arity) {
    return new Role(kind, arity).equals(roles.get(symbol));
  }

  /** Whether the term is made of variables and fully applied symbols of these kinds. */
  boolean builds(Pattern term, Set<Kind> kinds) {
    Role role = roles.get(Patterns.head(term));
    List<Pattern> arguments = Patterns.arguments(term);
    return term instanceof ElementVar
        || (role != null
            && kinds.contains(role.kind())
            && role.arity() == arguments.size()
            && arguments.stream().allMatch(argument -> builds(argument, kinds)));
  }

  /** Whether the term can be a sort, given that a symbol without a role can be anything. */
  boolean allowsSort(Pattern term) {
    List<Pattern> arguments = Patterns.arguments(term);
    Pattern head = Patterns.head(term);
    return term instanceof ElementVar
        || (head instanceof Symbol
            && (!roles.containsKey(head) || has(head, Kind.SORT, arguments.size()))
            && arguments.stream().allMatch(this::allowsSort));
  }

  boolean clashesIn(Pattern pattern) {
    return !clashing.isEmpty()
        && Patterns.subpatterns(pattern).stream()
            .anyMatch(part -> part instanceof Symbol && clashing.contains(part));
  }
}
