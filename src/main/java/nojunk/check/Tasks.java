package nojunk.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Task;
import nojunk.logic.recursion.Definitions;
import org.jspecify.annotations.Nullable;

/** Reads the questions about one theory as tasks over free types, where they are such. */
sealed interface Tasks {
  /**
   * A task whose countermodels answer a question.
   *
   * @param typeAxioms what must have a model of its own for that to hold
   */
  record ForModels(Task task, ImmutableList<Axiom> typeAxioms) {}

  static Tasks of(Theory theory) {
    return theory.program().isPresent() ? new OfProgram(theory) : new OfPatterns();
  }

  /** A task whose goal is entailed only if the question's claim is. */
  Optional<Task> forProofs(Question question);

  Optional<ForModels> forModels(Question question);

  /** Whether a core names the axiom. */
  boolean isNamed(Axiom axiom);

  /** By the shape of the axioms. */
  final class OfPatterns implements Tasks {
    @Override
    public boolean isNamed(Axiom axiom) {
      return true;
    }

    @Override
    public Optional<Task> forProofs(Question question) {
      return Optional.empty();
    }

    @Override
    public Optional<ForModels> forModels(Question question) {
      return Optional.empty();
    }
  }

  /** An SMT-LIB script is a task as it stands. Its types belong to its logic, and are in no core. */
  final class OfProgram implements Tasks {
    private final Signature signature;
    private final ImmutableList<Sentence> sentences;
    private final Map<Pattern, Expr> goals = new HashMap<>();
    private ImmutableList<Axiom> lastAxioms = ImmutableList.of();
    private @Nullable Definitions last;

    private OfProgram(Theory theory) {
      Program program = theory.program().orElseThrow();
      signature = program.signature();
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
        last = Definitions.of(signature, sentences.stream().filter(it -> kept.containsAll(it.grounds())).toList());
      }
      Expr goal = question.claim().isEmpty() ? Expr.FALSE : goals.get(question.claim().get());
      return Optional.ofNullable(goal).map(last::task);
    }

    @Override
    public Optional<ForModels> forModels(Question question) {
      return forProofs(question).map(task -> new ForModels(task, ImmutableList.of()));
    }
  }
}
