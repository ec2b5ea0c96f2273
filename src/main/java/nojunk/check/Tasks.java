package nojunk.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.recognise.Recognition;
import nojunk.logic.recursion.Definitions;
import org.jspecify.annotations.Nullable;

/** Reads the questions about one theory as tasks over free types, where they are such. */
sealed interface Tasks {
  static Tasks of(Theory theory) {
    return theory.program().isPresent() ? new OfProgram(theory) : new OfPatterns();
  }

  /** A task whose goal is entailed only if the question's claim is. */
  Optional<Task> forProofs(Question question);

  /** A task whose countermodels extend to models that answer the question. */
  Optional<Task> forModels(Question question);

  /** The axioms that keep the question from having a task for models. */
  List<Axiom> obstacles(Question question);

  /** Whether a core names the axiom. */
  boolean isNamed(Axiom axiom);

  /** By the shape of the axioms. */
  final class OfPatterns implements Tasks {
    private ImmutableList<Axiom> lastAxioms = ImmutableList.of();
    private @Nullable Recognition last;

    @Override
    public boolean isNamed(Axiom axiom) {
      return true;
    }

    @Override
    public Optional<Task> forProofs(Question question) {
      return recognised(question).forProofs(question.claim());
    }

    @Override
    public Optional<Task> forModels(Question question) {
      List<Symbol> roomy = question.roomySorts();
      Optional<Pattern> claim =
          roomy.isEmpty()
              ? question.claim()
              : Optional.of(Patterns.or(Lists.transform(roomy, SortFault.COLLAPSED::of)));
      Optional<Task> task = recognised(question).forModels(claim);
      return roomy.isEmpty() ? task : task.flatMap(OfPatterns::roomy);
    }

    /**
     * Narrows the goal, that some sort has collapsed, to the opaque sorts: the size of a type shows
     * in its constructors. No sort is universal in a standard model.
     */
    private static Optional<Task> roomy(Task task) {
      Set<Sort> sorts = new LinkedHashSet<>();
      for (Expr part : Exprs.subterms(task.goal())) {
        if (part instanceof Expr.Quantified collapse) {
          collapse.variables().forEach(variable -> sorts.add(variable.sort()));
        }
      }
      if (!sorts.stream()
          .allMatch(sort -> hasTwo(sort, sorts, task.signature(), new HashSet<>()))) {
        return Optional.empty();
      }
      List<Expr> collapses = new ArrayList<>();
      for (Sort sort : Sets.filter(sorts, it -> it.kind() == Sort.Kind.OPAQUE)) {
        List<Var> both = List.of(new Var("x", sort), new Var("y", sort));
        collapses.add(Exprs.quantified(true, both, Exprs.equal(both.get(0), both.get(1))));
      }
      return Optional.of(task.withGoal(Exprs.or(collapses)));
    }

    private static boolean hasTwo(Sort sort, Set<Sort> roomy, Signature signature, Set<Sort> seen) {
      List<Constructor> constructors = signature.constructors(sort);
      if (constructors.size() != 1) {
        return constructors.size() > 1 || roomy.contains(sort);
      }
      return seen.add(sort)
          && constructors.get(0).domain().stream()
              .anyMatch(it -> hasTwo(it, roomy, signature, seen));
    }

    @Override
    public List<Axiom> obstacles(Question question) {
      return recognised(question).leftOut();
    }

    private Recognition recognised(Question question) {
      if (last == null || !lastAxioms.equals(question.axioms())) {
        lastAxioms = question.axioms();
        last = Recognition.of(lastAxioms);
      }
      return last;
    }
  }

  /**
   * An SMT-LIB script is a task as it stands. Its types belong to its logic, and are in no core.
   */
  final class OfProgram implements Tasks {
    private final Signature signature;
    private final ImmutableList<Axiom> partlyKept;
    private final ImmutableList<Sentence> sentences;
    private final Map<Pattern, Expr> goals = new HashMap<>();
    private ImmutableList<Axiom> lastAxioms = ImmutableList.of();
    private @Nullable Definitions last;

    private OfProgram(Theory theory) {
      Program program = theory.program().orElseThrow();
      signature = program.signature();
      partlyKept = program.partlyKept().asList();
      sentences = program.sentences();
      for (Claim claim : theory.claims()) {
        goals.put(claim.pattern(), requireNonNull(program.claims().get(claim.name())));
      }
      for (Sentence sentence : sentences) {
        sentence.grounds().forEach(axiom -> goals.putIfAbsent(axiom.pattern(), sentence.formula()));
      }
    }

    @Override
    public boolean isNamed(Axiom axiom) {
      return sentences.stream().anyMatch(sentence -> sentence.grounds().contains(axiom));
    }

    @Override
    public Optional<Task> forProofs(Question question) {
      if (last == null || !lastAxioms.equals(question.axioms())) {
        Set<Axiom> kept = Sets.newIdentityHashSet();
        kept.addAll(question.axioms());
        lastAxioms = question.axioms();
        last =
            Definitions.of(
                signature,
                sentences.stream().filter(it -> kept.containsAll(it.grounds())).toList());
      }
      Expr goal = question.claim().isEmpty() ? Expr.FALSE : goals.get(question.claim().get());
      return Optional.ofNullable(goal).map(last::task);
    }

    @Override
    public Optional<Task> forModels(Question question) {
      return obstacles(question).isEmpty() ? forProofs(question) : Optional.empty();
    }

    /** A model of some instances of a polymorphic statement need not extend to the others. */
    @Override
    public List<Axiom> obstacles(Question question) {
      return partlyKept.stream().filter(question.axioms()::contains).toList();
    }
  }
}
