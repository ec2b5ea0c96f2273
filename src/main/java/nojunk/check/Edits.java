package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Variables;
import nojunk.logic.sorted.Sentence;

/** Pairs the axioms, or the claims, of two versions: by what they say, and then by their labels. */
final class Edits {
  /**
   * An axiom or claim.
   *
   * @param content what it says: the pattern with its variables named by position, or a declared
   *     fact
   */
  record Item(
      Statement statement,
      Pattern pattern,
      Object content,
      boolean expectsRefutation,
      Optional<Sentence> sentence) {
    static Item of(Axiom axiom) {
      return of(new Claim(axiom.name(), axiom.pattern(), false, axiom.origin()));
    }

    static Item of(Claim claim) {
      return new Item(
          Presentation.statement(claim.name(), claim.origin()),
          claim.pattern(),
          Variables.canonical(claim.pattern()),
          claim.expectsRefutation(),
          Optional.empty());
    }

    /** The same, as the encoding of a many-sorted sentence. */
    Item encoding(Sentence encoded) {
      // The encoding of a declaration depends on the rest of its definition.
      Object says = encoded.formula().isPresent() ? content : encoded.fact();
      return new Item(statement, pattern, says, expectsRefutation, Optional.of(encoded));
    }

    Object meaning() {
      return List.of(content, expectsRefutation);
    }
  }

  /** An item of the old version, of the new one, or one of each. */
  record Pair(Optional<Item> before, Optional<Item> after) {
    boolean saysTheSame() {
      return before.map(Item::meaning).equals(after.map(Item::meaning));
    }

    Optional<Change> change() {
      Optional<Statement> old = before.map(Item::statement);
      Optional<Statement> now = after.map(Item::statement);
      if (old.isEmpty() || now.isEmpty()) {
        return Optional.of(
            new Change(old.isEmpty() ? Change.Kind.ADDED : Change.Kind.REMOVED, old, now));
      } else if (!saysTheSame()) {
        return Optional.of(new Change(Change.Kind.CHANGED, old, now));
      }
      return label(old.get()).equals(label(now.get()))
          ? Optional.empty()
          : Optional.of(new Change(Change.Kind.RENAMED, old, now));
    }
  }

  private Edits() {}

  /** The pairs in the order of the new version, followed by what was removed. */
  static ImmutableList<Pair> pair(List<Item> before, List<Item> after) {
    Map<Integer, Integer> oldOfNew = new HashMap<>();
    boolean[] taken = new boolean[before.size()];
    List<Function<Item, Object>> likenesses =
        List.of(
            item -> List.of(item.meaning(), label(item.statement())),
            Item::meaning,
            item -> List.of(item.statement().spec(), item.statement().name()),
            item -> item.statement().name());
    for (Function<Item, Object> likeness : likenesses) {
      Map<Object, Deque<Integer>> free = new HashMap<>();
      for (int i = 0; i < before.size(); i++) {
        if (!taken[i]) {
          free.computeIfAbsent(likeness.apply(before.get(i)), key -> new ArrayDeque<>()).add(i);
        }
      }
      for (int i = 0; i < after.size(); i++) {
        Deque<Integer> alike =
            oldOfNew.containsKey(i) ? null : free.get(likeness.apply(after.get(i)));
        if (alike != null && !alike.isEmpty()) {
          int old = alike.remove();
          oldOfNew.put(i, old);
          taken[old] = true;
        }
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      pairs.add(
          new Pair(
              Optional.ofNullable(oldOfNew.get(i)).map(before::get), Optional.of(after.get(i))));
    }
    for (int i = 0; i < before.size(); i++) {
      if (!taken[i]) {
        pairs.add(new Pair(Optional.of(before.get(i)), Optional.empty()));
      }
    }
    return ImmutableList.copyOf(pairs);
  }

  static ImmutableList<Change> changes(List<Pair> pairs) {
    return pairs.stream().flatMap(pair -> pair.change().stream()).collect(toImmutableList());
  }

  private static Optional<String> label(Statement statement) {
    return Optional.of(statement.name()).filter(name -> statement.isLabelled());
  }
}
