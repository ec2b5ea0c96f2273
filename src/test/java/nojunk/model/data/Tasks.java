package nojunk.model.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Program;
import nojunk.logic.data.Task;
import nojunk.logic.recursion.Definitions;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.smtlib.SmtLibReader;

/** Tasks from SMT-LIB text. */
public final class Tasks {
  public static final String NUMBERS =
      """
      (declare-datatypes ((Nat 0) (L 0))
        (((zero) (succ (pred Nat))) ((nil) (cons (head Nat) (tail L)))))
      (define-fun-rec plus ((m Nat) (n Nat)) Nat
        (ite ((_ is zero) m) n (succ (plus (pred m) n))))
      (define-fun-rec le ((m Nat) (n Nat)) Bool
        (or ((_ is zero) m) (and ((_ is succ) n) (le (pred m) (pred n)))))
      (define-fun-rec len ((l L)) Nat (ite ((_ is nil) l) zero (succ (len (tail l)))))
      (define-fun-rec app ((l L) (r L)) L
        (ite ((_ is nil) l) r (cons (head l) (app (tail l) r))))
      """;

  public static final String STREAMS =
      """
      (declare-codatatypes ((S 0)) (((more (first Bool) (rest S)))))
      (define-fun-rec always ((b Bool)) S (more b (always b)))
      (define-fun-rec flip ((s S)) S (more (not (first s)) (flip (rest s))))
      """;

  private Tasks() {}

  /** Its goal is the text's one claim, or else false. */
  public static Task of(String text) {
    TheoryFile result = SmtLibReader.parse("t.smt2", text);
    assertThat(result.errors()).as(text).isEmpty();
    Program program = result.program().orElseThrow();
    return Definitions.of(program.signature(), program.sentences())
        .task(Iterables.getOnlyElement(program.claims().values(), Expr.FALSE));
  }
}
