package nojunk.logic.recursion;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Task;

/**
 * Sentences, sorted into definitions and the rest. The models of the sentences are exactly those of
 * the definitions and the rest together, and every interpretation of the functions that are not
 * defined extends in exactly one way to those that are.
 *
 * @param signature also holds the functions that stand for missing cases, such as {@code
 *     head.otherwise}
 * @param defined a function comes after those it calls, but for mutual recursion
 */
public record Definitions(
    Signature signature, ImmutableMap<Declared, Definition> defined, ImmutableList<Sentence> rest) {

  /** Goes by the shape of the sentences. What is not shown to be a definition stays in the rest. */
  public static Definitions of(Signature signature, List<Sentence> sentences) {
    return new Extraction(signature, sentences).run();
  }

  public Task task(Expr goal) {
    return new Task(signature, defined, rest, goal);
  }
}
