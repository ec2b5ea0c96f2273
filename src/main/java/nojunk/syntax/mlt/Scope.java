package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Prelude;
import nojunk.syntax.ErrorLog;
import org.jspecify.annotations.Nullable;

/** The names that a spec declares and imports. */
final class Scope {
  /**
   * A declared name.
   *
   * @param place null in the prelude
   */
  private record Entry(Meaning meaning, @Nullable Token place) {
    /** Symbols and variables are known by name alone, and a notation by its declaration. */
    boolean agreesWith(Entry other) {
      return meaning instanceof Meaning.Atom
          ? meaning.equals(other.meaning)
          : place != null && place.equals(other.place);
    }

    String describe(Token from) {
      String kind = "a notation";
      if (meaning instanceof Meaning.Atom atom) {
        kind =
            atom.pattern() instanceof Symbol
                ? "a symbol"
                : atom.pattern() instanceof SetVar ? "a set variable" : "an element variable";
      }
      return kind + " (" + (place == null ? "in the prelude" : place.placeSeenFrom(from)) + ")";
    }
  }

  private final ErrorLog errors;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> doubtful = new HashSet<>();
  private boolean allDoubtful;

  Scope(ErrorLog errors) {
    this.errors = errors;
    for (Symbol symbol : Prelude.SYMBOLS) {
      entries.put(symbol.name(), new Entry(new Meaning.Atom(symbol), null));
    }
  }

  /** Takes over the names of an imported spec, and reports those that clash. */
  void addAll(Scope imported, Token importedAt) {
    imported.entries.forEach(
        (name, entry) -> {
          Entry earlier = entries.putIfAbsent(name, entry);
          if (earlier != null && !earlier.agreesWith(entry)) {
            errors.add(
                importedAt,
                String.format(
                    "%s brings '%s' as %s, but an earlier import brings it as %s; rename one",
                    importedAt.quoted(),
                    name,
                    entry.describe(importedAt),
                    earlier.describe(importedAt)));
          }
        });
    doubtful.addAll(imported.doubtful);
    allDoubtful |= imported.allDoubtful;
  }

  /** Returns false, having reported it, if the name already means something else. */
  boolean declare(Token name, Meaning meaning) {
    Entry entry = new Entry(meaning, name);
    Entry earlier = entries.putIfAbsent(name.value(), entry);
    if (earlier == null || earlier.agreesWith(entry)) {
      return true;
    }
    errors.add(name, name.quoted() + " is already " + earlier.describe(name) + "; rename one");
    return false;
  }

  /** Gives a declared notation its body. */
  void define(Token name, Meaning.Template template) {
    entries.put(name.value(), new Entry(template, name));
  }

  void doubt(Doubt doubt) {
    doubtful.addAll(doubt.names());
    allDoubtful |= doubt.anyName();
  }

  boolean isDoubtful(String name) {
    return allDoubtful || doubtful.contains(name);
  }

  Optional<Meaning> find(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::meaning);
  }

  Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  int size() {
    return entries.size() + doubtful.size();
  }

  /** In order of arrival. */
  ImmutableList<Symbol> symbols() {
    ImmutableList.Builder<Symbol> symbols = ImmutableList.builder();
    for (Entry entry : entries.values()) {
      if (entry.meaning() instanceof Meaning.Atom atom && atom.pattern() instanceof Symbol symbol) {
        symbols.add(symbol);
      }
    }
    return symbols.build();
  }
}
