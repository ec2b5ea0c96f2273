package nojunk.syntax.kore;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import nojunk.logic.sorted.Definition.Repair;
import nojunk.logic.sorted.Sentence;

/** The sentences that each fault was found in. */
final class Repairs {
  private final ListMultimap<Fault, Sentence> found = LinkedListMultimap.create();

  void note(Fault fault, Written axiom) {
    note(fault, axiom.sentence());
  }

  void note(Fault fault, Sentence sentence) {
    found.put(fault, sentence);
  }

  ImmutableList<Repair> all() {
    return Arrays.stream(Fault.values())
        .filter(found::containsKey)
        .map(fault -> fault.repair(found.get(fault)))
        .collect(toImmutableList());
  }
}
