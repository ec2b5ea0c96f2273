package nojunk.syntax.smtlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;
import nojunk.syntax.TheoryFile;

/** Reads scripts that must have no error. */
final class Scripts {
  /** Declarations on one line. */
  static final String BASE =
      "(declare-datatype Nat ((Z) (S (pred Nat))))"
          + " (declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))"
          + " (declare-sort U 0) (declare-const u U) (declare-const n Nat) (declare-const m Nat)"
          + " (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)\n";

  static final String LENGTH =
      "(define-fun-rec len (par (a) (((l (list a))) Nat))"
          + " (match l ((nil Z) ((cons h t) (S (len t))))))\n";

  private Scripts() {}

  static Theory theory(String text) {
    TheoryFile result = SmtLibReader.parse("dir/t.smt2", text);
    assertThat(result.errors()).isEmpty();
    return result.theory().orElseThrow();
  }

  static Program program(String text) {
    return theory(text).program().orElseThrow();
  }

  static List<String> sentences(Program program) {
    return program.sentences().stream().map(it -> it.formula().toString()).toList();
  }
}
