package nojunk.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Terms;

/** Makes a counterexample easier to read, by cutting pieces out of its values. */
final class Shrinking {
  private static final int MAX_TRIES = 400;

  private Shrinking() {}

  /** Values no larger than those given, under which the constraints still evaluate to true. */
  static Map<String, Term> shrink(
      Map<String, Term> given, Program program, Collection<Term> constraints) {
    Map<String, Term> values = new TreeMap<>(given);
    int tries = 0;
    for (String name : List.copyOf(values.keySet())) {
      Term best = values.getOrDefault(name, Terms.TRUE);
      List<Term> candidates = smaller(best);
      while (!candidates.isEmpty() && tries++ < MAX_TRIES) {
        Term candidate = candidates.remove(0);
        values.put(name, candidate);
        if (constraints.stream().allMatch(c -> program.run(c, values).equals(Terms.TRUE))) {
          best = candidate;
          candidates = smaller(best);
        }
      }
      values.put(name, best);
    }
    return values;
  }

  /** The value with one of its subterms replaced by a subterm of that, smallest first. */
  private static List<Term> smaller(Term value) {
    List<Term> results = new ArrayList<>(Terms.subterms(value));
    results.remove(value);
    for (int i = 0; i < value.parts().size() && results.size() < MAX_TRIES; i++) {
      for (Term part : smaller(value.parts().get(i))) {
        List<Term> parts = new ArrayList<>(value.parts());
        parts.set(i, part);
        results.add(Terms.call(((Call) value).function(), parts));
      }
    }
    results.sort(Comparator.comparing(Term::size));
    return results;
  }
}
