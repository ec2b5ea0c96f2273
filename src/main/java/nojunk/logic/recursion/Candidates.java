package nojunk.logic.recursion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;

/** The equations among some sentences that may define a function, and the choice between them. */
final class Candidates {
  /** One conjunct of a sentence. Its free variables are universally quantified. */
  record Conjunct(Sentence sentence, Expr formula) {}

  /**
   * A conjunct read as an equation.
   *
   * @param reversed whether it is read from right to left, though it also reads from left to right
   */
  record Candidate(Conjunct source, Equation equation, boolean reversed) {
    boolean overlaps(Candidate other) {
      return equation.overlap(other.equation).isPresent();
    }
  }

  private final Signature signature;
  private final Map<Declared, List<Candidate>> byFunction = new LinkedHashMap<>();
  private final Set<Declared> doubted = new HashSet<>();

  Candidates(Signature signature, List<Sentence> sentences) {
    this.signature = signature;
    for (Sentence sentence : sentences) {
      conjuncts(sentence).forEach(this::read);
    }
    byFunction.values().forEach(all -> all.sort(Comparator.comparing(Candidate::reversed)));
  }

  /** Their conjunction is the sentence, since no sort is empty. */
  static List<Conjunct> conjuncts(Sentence sentence) {
    Set<Expr> seen = new HashSet<>();
    List<Conjunct> conjuncts = new ArrayList<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(sentence.formula()));
    while (!open.isEmpty()) {
      Expr formula = open.pop();
      if (formula.applies(Builtin.AND) || (formula instanceof Quantified it && it.universal())) {
        formula.parts().reverse().stream().filter(seen::add).forEach(open::push);
      } else {
        conjuncts.add(new Conjunct(sentence, formula));
      }
    }
    return conjuncts;
  }

  private void read(Conjunct conjunct) {
    Expr formula = conjunct.formula();
    Expr left = formula;
    Expr right = Expr.TRUE;
    if (formula.applies(Builtin.EQUALS)) {
      left = formula.parts().get(0);
      right = formula.parts().get(1);
    } else if (formula.applies(Builtin.NOT)) {
      left = formula.parts().get(0);
      right = Expr.FALSE;
    }
    Optional<Equation> forward = Equation.of(left, right);
    forward.ifPresent(it -> add(new Candidate(conjunct, it, false)));
    Equation.of(right, left).ifPresent(it -> add(new Candidate(conjunct, it, forward.isPresent())));
  }

  private void add(Candidate candidate) {
    byFunction
        .computeIfAbsent(candidate.equation().function(), it -> new ArrayList<>())
        .add(candidate);
  }

  Set<Declared> functions() {
    return byFunction.keySet();
  }

  /** Never chooses it again, since its recursion could not be justified. */
  void reject(Candidate candidate) {
    Declared function = candidate.equation().function();
    requireNonNull(byFunction.get(function)).remove(candidate);
    if (!candidate.reversed()) {
      doubted.add(function);
    }
  }

  /**
   * The earliest equations that cover all cases, less those that the others make needless: these
   * are lemmas. If cases stay open it is all equations, unless they are mere facts about single
   * values or one was rejected; then it is none. Any choice would be sound.
   */
  List<Candidate> choose(Declared function) {
    List<Candidate> all = requireNonNull(byFunction.get(function));
    if (!covers(all)) {
      List<Candidate> forward = all.stream().filter(it -> !it.reversed()).toList();
      boolean general =
          forward.stream().anyMatch(it -> !Exprs.free(it.equation().left()).isEmpty());
      return general && !doubted.contains(function) && tree(forward).isPresent()
          ? forward
          : List.of();
    }
    int tooFew = 0;
    int count = all.size();
    while (tooFew + 1 < count) {
      // Most often the last equation is needed.
      int middle = count == all.size() ? count - 1 : (tooFew + count) / 2;
      if (covers(all.subList(0, middle))) {
        count = middle;
      } else {
        tooFew = middle;
      }
    }
    List<Candidate> chosen = new ArrayList<>(all.subList(0, count));
    Overlaps overlaps = new Overlaps(equations(chosen));
    for (int i = 0; i < count - 1; i++) {
      if (overlaps.of(i).findAny().isEmpty()) {
        continue;
      }
      Candidate candidate = all.get(i);
      List<Candidate> others = new ArrayList<>(chosen);
      others.remove(candidate);
      boolean shared = others.stream().anyMatch(candidate::overlaps);
      chosen = shared && covers(others) ? others : chosen;
    }
    return chosen;
  }

  static List<Equation> equations(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::equation).toList();
  }

  private boolean covers(List<Candidate> some) {
    return !some.isEmpty() && tree(some).filter(it -> it.missing().isEmpty()).isPresent();
  }

  private Optional<CaseTree> tree(List<Candidate> some) {
    return CaseTree.of(signature, equations(some), some.get(0).equation().function());
  }
}
