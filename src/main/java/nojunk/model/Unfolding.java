package nojunk.model;

import static nojunk.smt.Terms.TRUE;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;
import static nojunk.smt.Terms.not;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/**
 * Decides formulas over a program's functions by unfolding their calls step by step.
 *
 * <p>The solver sees the functions as uninterpreted, with instances of their equations, so its
 * {@code unsat} holds of the real ones. For a {@code sat} it is also told to stay clear of the
 * calls that are still folded. Z3's own unfolding stalls on such small cases as n + n ≠ n.
 */
final class Unfolding {
  private static final int MAX_CALLS = 600;
  private static final int LEVELS_PER_PASS = 2;

  /** The likelier answer, whose query goes first. */
  enum Expect {
    SAT,
    UNSAT
  }

  private final Program program;
  private final Oracle oracle;
  private final Expect expected;
  private final Map<Term, Term> needed = new LinkedHashMap<>();
  private final Map<String, Term> folded = new LinkedHashMap<>();
  private final List<Command> equations = new ArrayList<>();
  private final List<Command> needs = new ArrayList<>();
  private Set<String> suspects = ImmutableSet.of();

  Unfolding(Program program, Oracle oracle, Expect expected) {
    this.program = program;
    this.oracle = oracle;
    this.expected = expected;
  }

  /** After no answer, the named assertions that stood in the way of a shallow model. */
  Set<String> suspects() {
    return suspects;
  }

  /** The formulas are those of the assertions; the passes bound how often calls are unfolded. */
  Answer ask(
      List<Command> declarations,
      List<Command> assertions,
      Collection<Term> formulas,
      List<String> wanted,
      int passes) {
    List<Command> base = new ArrayList<>(declarations);
    base.addAll(program.declarations(formulas));
    base.addAll(assertions);
    formulas.forEach(formula -> note(formula, TRUE, new ArrayList<>()));
    if (formulas.stream().anyMatch(Terms::hasQuantifier) || program.needsQuantifiers(formulas)) {
      // Calls under a quantifier stay folded here, so only unsat counts.
      List.copyOf(folded.keySet()).forEach(name -> unfold(name, 1));
      base.addAll(equations);
      Answer answer = oracle.ask(Script.of(base), List.of());
      List<Command> whole = new ArrayList<>(declarations);
      whole.addAll(program.definitions(formulas));
      whole.addAll(assertions);
      return answer instanceof Answer.Unsat ? answer : oracle.ask(Script.of(whole), wanted);
    }
    Set<String> next = Set.copyOf(folded.keySet());
    for (int pass = 0; pass < passes && needed.size() < MAX_CALLS; pass++) {
      folded.keySet().stream()
          .filter(next::contains)
          .toList()
          .forEach(n -> unfold(n, LEVELS_PER_PASS));
      List<Command> commands = new ArrayList<>(base);
      commands.addAll(equations);
      Script open = Script.of(commands);
      if (folded.isEmpty()) {
        return oracle.ask(open, wanted);
      }
      Supplier<Answer> whenShallow = Suppliers.memoize(() -> askShallow(commands, wanted));
      if (expected == Expect.SAT && whenShallow.get() instanceof Answer.Sat model) {
        return model;
      }
      Answer answer = oracle.ask(open, List.of());
      if (!(answer instanceof Answer.Sat)) {
        return answer;
      }
      Answer shallow = whenShallow.get();
      if (!(shallow instanceof Answer.Unsat blocked)) {
        return shallow;
      }
      suspects = blocked.core();
      next =
          Sets.filter(folded.keySet(), name -> blocked.core().contains("no." + name)).stream()
              .collect(ImmutableSet.toImmutableSet());
    }
    return new Answer.Unknown(Answer.Cause.LIMIT, "recursion was not unfolded far enough");
  }

  /** Asks for a model that needs no call that is still folded. */
  private Answer askShallow(List<Command> open, List<String> wanted) {
    List<Command> commands = new ArrayList<>(open);
    commands.addAll(needs);
    for (String name : folded.keySet()) {
      commands.add(new Command.AssertNamed("no." + name, not(Terms.call(name))));
    }
    return oracle.ask(Script.of(commands), wanted);
  }

  /** Records each call in the term with the condition under which its value is needed. */
  private void note(Term term, Term condition, List<String> added) {
    if (term instanceof Term.Quantified) {
      Terms.subterms(term).stream()
          .filter(part -> program.defines(part) && !binds(term, part))
          .forEach(call -> note(call, condition, added));
      return;
    }
    if (term.calls("ite")) {
      Term test = term.parts().get(0);
      note(test, condition, added);
      note(term.parts().get(1), program.isShape(test) ? and(condition, test) : condition, added);
      note(
          term.parts().get(2),
          program.isShape(test) ? and(condition, not(test)) : condition,
          added);
      return;
    }
    term.parts().forEach(part -> note(part, condition, added));
    if (program.defines(term)) {
      Term flag = needed.get(term);
      if (flag == null) {
        String name = "needs" + needed.size();
        flag = Terms.call(name);
        needed.put(term, flag);
        folded.put(name, term);
        added.add(name);
        needs.add(new Command.Declare(name, ImmutableList.of(), Terms.BOOL));
      }
      needs.add(new Command.Assert(implies(condition, flag)));
    }
  }

  /** Whether some quantifier within the formula binds a variable of the part. */
  private static boolean binds(Term formula, Term part) {
    return Terms.subterms(formula).stream()
        .anyMatch(
            t ->
                t instanceof Term.Quantified q
                    && !Collections.disjoint(q.variables(), part.free()));
  }

  private void unfold(String name, int levels) {
    Term call = folded.get(name);
    if (call == null || needed.size() >= MAX_CALLS) {
      return;
    }
    Term body = program.unfolded(call);
    // A call on known constructors has no cases, and is computed whatever its depth.
    int left = body.calls("ite") && program.isShape(body.parts().get(0)) ? levels - 1 : levels;
    if (left >= 0) {
      folded.remove(name);
      equations.add(new Command.Assert(Terms.call("=", call, body)));
      List<String> added = new ArrayList<>();
      note(body, Terms.call(name), added);
      added.forEach(inner -> unfold(inner, left));
    }
  }
}
