package nojunk.syntax;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;

/**
 * What a Kore or SMT-LIB file holds.
 *
 * @param theory unless there are errors
 * @param emptiness the complaint, if the theory is there and says nothing
 * @param sources the lines of the file under its name, long ones cut short
 */
public record TheoryFile(
    Optional<Theory> theory,
    ImmutableList<ReadError> errors,
    Optional<ReadError> emptiness,
    ImmutableMap<String, ImmutableList<String>> sources) {
  public Optional<Program> program() {
    return theory.flatMap(Theory::program);
  }
}
