package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import nojunk.logic.data.Fun.Declared;

/**
 * Whether the definitions and axioms entail the goal. For consistency the goal is {@code false}.
 *
 * @param signature holds every sort and declared function of the rest
 * @param definitions a function comes after those it calls, but for mutual recursion
 * @param goal a closed formula
 */
public record Task(
    Signature signature,
    ImmutableMap<Declared, Definition> definitions,
    ImmutableList<Sentence> axioms,
    Expr goal) {
  public Task withGoal(Expr other) {
    return new Task(signature, definitions, axioms, other);
  }
}
