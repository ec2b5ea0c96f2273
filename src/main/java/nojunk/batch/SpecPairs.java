package nojunk.batch;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nojunk.check.Spec;
import nojunk.check.SpecFile;

/** Finds for each spec of one version its other self, though it may have moved or been renamed. */
final class SpecPairs {
  /** A spec in a file, whose place is the same in both versions if it has not moved. */
  record Held(String place, Spec spec, SpecFile file) {
    /** The last names of its place, which outlive the move of a folder above them. */
    List<String> ending(int length) {
      List<String> names = Splitter.on(File.separatorChar).splitToList(place);
      return names.subList(Math.max(0, names.size() - length), names.size());
    }

    List<String> text() {
      return file.sources().getOrDefault(spec.file(), ImmutableList.of());
    }
  }

  /** At least one side is present. */
  record Pair(Optional<Held> before, Optional<Held> after) {
    Held latest() {
      return after.or(() -> before).orElseThrow();
    }
  }

  private SpecPairs() {}

  /** In the order of the new version, followed by what was removed. */
  static List<Pair> of(List<Held> before, List<Held> after) {
    Map<Spec, Held> oldOfNew = new HashMap<>();
    Map<Spec, Held> newOfOld = new HashMap<>();
    List<Function<Held, Object>> likenesses =
        List.of(
            held -> List.of(held.place(), held.spec().name()),
            held -> held.spec().name(),
            held -> List.of(held.spec().name(), held.ending(3)),
            held -> List.of(held.spec().name(), held.ending(2)),
            held -> List.of(held.spec().name(), held.ending(1)),
            held -> List.of(held.spec().name(), held.text()),
            Held::place);
    for (Function<Held, Object> likeness : likenesses) {
      ImmutableListMultimap<Object, Held> olds = unpaired(before, newOfOld, likeness);
      unpaired(after, oldOfNew, likeness)
          .asMap()
          .forEach(
              (key, news) -> {
                if (news.size() == 1 && olds.get(key).size() == 1) {
                  Held old = olds.get(key).get(0);
                  Held now = news.iterator().next();
                  oldOfNew.put(now.spec(), old);
                  newOfOld.put(old.spec(), now);
                }
              });
    }
    List<Pair> pairs = new ArrayList<>();
    after.forEach(
        now ->
            pairs.add(new Pair(Optional.ofNullable(oldOfNew.get(now.spec())), Optional.of(now))));
    before.stream()
        .filter(old -> !newOfOld.containsKey(old.spec()))
        .forEach(old -> pairs.add(new Pair(Optional.of(old), Optional.empty())));
    return pairs;
  }

  private static ImmutableListMultimap<Object, Held> unpaired(
      List<Held> specs, Map<Spec, Held> paired, Function<Held, Object> likeness) {
    return Multimaps.index(
        specs.stream().filter(held -> !paired.containsKey(held.spec())).toList(),
        held -> List.of(held.spec().language(), likeness.apply(held)));
  }
}
