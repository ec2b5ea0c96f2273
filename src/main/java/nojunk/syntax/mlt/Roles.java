package nojunk.syntax.mlt;

import java.util.LinkedHashMap;
import java.util.Map;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Prelude;
import nojunk.syntax.ErrorLog;

/** What declarations have made of each symbol. A symbol may be declared again, but not defined. */
final class Roles {
  /** One thing that a declaration makes of a symbol. */
  enum Role {
    TYPE("a type"),
    FUNCTOR("a functor"),
    CONSTRUCTOR("a constructor"),
    DEFINED("a defined function"),
    FIELD("a field"),
    SORT("a sort"),
    FUNCTION("a function with a signature");

    private final String description;

    Role(String description) {
      this.description = description;
    }

    private boolean isGenerated() {
      return this != SORT && this != FUNCTION;
    }

    private boolean excludes(Role other) {
      if (compareTo(other) > 0) {
        return other.excludes(this);
      }
      return switch (this) {
        case TYPE -> other.isGenerated();
        case FUNCTOR, CONSTRUCTOR, DEFINED -> true;
        case FIELD -> other == SORT;
        case SORT, FUNCTION -> false;
      };
    }
  }

  private record Use(String name, Role role) {}

  private final ErrorLog errors;
  private final Map<Use, Token> places = new LinkedHashMap<>();

  Roles(ErrorLog errors) {
    this.errors = errors;
  }

  void add(Token name, Role role) {
    if (role.isGenerated() && Prelude.SYMBOLS.contains(new Symbol(name.value()))) {
      errors.add(name, name.quoted() + " is a symbol of the prelude; choose another name");
    } else {
      add(name, role, name, name.quoted() + " is already ");
    }
  }

  boolean has(String name, Role role) {
    return places.containsKey(new Use(name, role));
  }

  /** Takes over those of an imported spec, and reports those that clash. */
  void addAll(Roles imported, Token importedAt) {
    imported.places.forEach(
        (use, place) ->
            add(
                place,
                use.role(),
                importedAt,
                importedAt.quoted()
                    + " brings "
                    + place.quoted()
                    + " as "
                    + describe(use.role(), place, importedAt)
                    + ", but an earlier import brings it as "));
  }

  private void add(Token name, Role role, Token blamed, String complaint) {
    for (Role other : Role.values()) {
      Token earlier = places.get(new Use(name.value(), other));
      if (earlier != null && !earlier.equals(name) && role.excludes(other)) {
        errors.add(blamed, complaint + describe(other, earlier, blamed) + "; rename or remove one");
        return;
      }
    }
    places.putIfAbsent(new Use(name.value(), role), name);
  }

  private static String describe(Role role, Token place, Token from) {
    return role.description + " (" + place.placeSeenFrom(from) + ")";
  }
}
