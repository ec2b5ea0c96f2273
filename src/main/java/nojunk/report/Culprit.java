package nojunk.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nojunk.check.Statement;

/** Guesses which axiom of a core is at fault. */
public final class Culprit {
  private static final Pattern KEYWORD =
      Pattern.compile("(axiom|claim|refute)(?![\\p{L}\\p{N}_'])");

  /** The labels that declarations give their axioms, such as {@code List.No Junk}. */
  private static final Pattern MADE_LABEL = Pattern.compile("[^\\s.]+\\.\\p{L}.*");

  private Culprit() {}

  /**
   * A written axiom before a declared one, the spec's own file before another, and then the last,
   * since theories grow at their end. Empty if none of the axioms has a file.
   */
  static Optional<Statement> among(List<Statement> axioms, Statement spec, Sources sources) {
    return axioms.stream()
        .filter(axiom -> Location.of(axiom).hasFile())
        .max(
            Comparator.comparing((Statement axiom) -> isWritten(axiom, sources))
                .thenComparing(axiom -> axiom.file().equals(spec.file()))
                .thenComparing(axiom -> axiom.spec().equals(spec.name()))
                .thenComparingInt(Statement::line)
                .thenComparingInt(Statement::column));
  }

  /** Whether the author wrote it out. The source tells, and failing that the label. */
  public static boolean isWritten(Statement statement, Sources sources) {
    String line = sources.lines(statement.file()).getOrDefault(statement.line(), "");
    int before = statement.column() - 1;
    if (before < 0 || before >= line.codePointCount(0, line.length())) {
      return !MADE_LABEL.matcher(statement.name()).matches();
    }
    return KEYWORD.matcher(line.substring(line.offsetByCodePoints(0, before))).lookingAt();
  }
}
