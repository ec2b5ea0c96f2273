package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.recognise.Assumptions.Closure;
import nojunk.logic.recursion.Definitions;

/** Builds the task for a proof from the facts that survive {@link Padding}. */
final class ProofTask {
  private final Signature signature;
  private final List<Sentence> sentences;
  private final Translation claim;
  private final Padding padding;
  private final List<Sentence> others = new ArrayList<>();

  ProofTask(Assumptions assumptions, FreeSorts free, Translation claim) {
    Closure closure = assumptions.close(claim.functions());
    this.claim = claim;
    this.signature = assumptions.signature(closure, claim.formula());
    this.sentences = closure.facts().stream().map(Assumptions.Fact::sentence).toList();
    List<Declared> total =
        closure.functions().stream()
            .filter(it -> it.typing().total())
            .map(it -> it.value(free))
            .toList();
    this.padding = new Padding(signature, total, sentences, claim.formula());
  }

  Optional<Task> build() {
    Definitions definitions = define();
    inhabitByCases(definitions);
    ImmutableList.Builder<Sentence> axioms = ImmutableList.builder();
    definitions.rest().forEach(sentence -> kept(sentence).ifPresent(axioms::add));
    others.forEach(sentence -> kept(sentence).ifPresent(axioms::add));
    Expr goal = claim.formula();
    return padding
        .keeps(Exprs.not(goal))
        .flatMap(
            it -> Grounds.charge(definitions.signature(), goal, Grounds.union(claim.grounds(), it)))
        .map(charged -> new Task(charged, definitions.defined(), axioms.build(), goal));
  }

  /** Sets aside the sentences that could be taken for definitions but may not survive. */
  private Definitions define() {
    List<Sentence> usable = new ArrayList<>();
    for (Sentence sentence : sentences) {
      if (mayDefine(sentence.formula())) {
        usable.add(sentence);
      } else {
        kept(sentence).ifPresentOrElse(usable::add, () -> others.add(sentence));
      }
    }
    return Definitions.of(signature, usable);
  }

  /**
   * Whether it can be read as definitions even if its sorts grow. Each conjunct must have all the
   * variables, since a quantifier over an empty sort cannot be dropped.
   */
  private static boolean mayDefine(Expr formula) {
    return formula instanceof Quantified outer
        && outer.universal()
        && !Exprs.hasQuantifier(outer.body())
        && mentionsAll(outer.body(), outer.variables());
  }

  private static boolean mentionsAll(Expr body, List<Var> variables) {
    return body.applies(Builtin.AND)
        ? body.parts().stream().allMatch(part -> mentionsAll(part, variables))
        : Exprs.free(body).containsAll(variables);
  }

  private Optional<Sentence> kept(Sentence sentence) {
    return padding
        .keeps(sentence.formula())
        .map(more -> new Sentence(sentence.formula(), Grounds.union(sentence.grounds(), more)));
  }

  /** Where an axiom needs a sort to be inhabited, disposes of the case that it is not. */
  private void inhabitByCases(Definitions definitions) {
    Set<Sort> wanted = new LinkedHashSet<>();
    for (Sentence sentence : Iterables.concat(definitions.rest(), others)) {
      Padding.ranges(sentence.formula()).forEach(sort -> wanted.addAll(padding.parts(sort)));
    }
    for (Sort sort : wanted) {
      Optional<Set<Axiom>> proof =
          padding.isDoubtful(sort)
              ? EmptyCase.prove(definitions, sort, claim.formula())
              : Optional.empty();
      if (proof.isPresent()) {
        padding.inhabit(sort, Grounds.union(proof.get(), padding.structure(claim.formula())));
      }
    }
  }
}
