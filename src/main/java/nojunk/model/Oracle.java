package nojunk.model;

import java.util.List;
import nojunk.smt.Script;
import nojunk.solver.Answer;

/** A solver whose engine and limits the caller has chosen. */
@FunctionalInterface
public interface Oracle {
  /** A {@code sat} answer carries the values of the wanted constants. */
  Answer ask(Script script, List<String> wanted);
}
