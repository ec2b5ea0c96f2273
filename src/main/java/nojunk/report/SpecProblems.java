package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.check.Statement;

/** Collects the problems of one spec, and gives each its location and identity. */
final class SpecProblems {
  private final Statement spec;
  private final List<Problem> problems = new ArrayList<>();

  SpecProblems(Statement spec) {
    this.spec = spec;
  }

  Statement spec() {
    return spec;
  }

  List<Problem> list() {
    return List.copyOf(problems);
  }

  Topic about(String question) {
    return new Topic(question, question, Optional.empty(), Location.of(spec));
  }

  Topic about(String rule, String subject) {
    return about(Problem.question(rule, subject));
  }

  /** A claim without a label is known by its text, since its name holds its line. */
  Topic about(Statement claim) {
    String question = Problem.question(claim);
    String key = claim.isLabelled() ? question : claim.text();
    return new Topic(question, key, Optional.empty(), Location.of(spec)).at(Optional.of(claim));
  }

  /** A question about the spec, and where to show a problem with it. */
  final class Topic {
    private final String question;
    private final String key;
    private final Optional<Statement> statement;
    private final Location location;

    private Topic(String question, String key, Optional<Statement> statement, Location location) {
      this.question = question;
      this.key = key;
      this.statement = statement;
      this.location = location;
    }

    /** At the statement if it has a file, and else at the spec. */
    Topic at(Optional<Statement> place) {
      Optional<Statement> shown = place.filter(it -> !it.equals(spec) && Location.of(it).hasFile());
      return new Topic(question, key, shown, Location.of(shown.orElse(spec)));
    }

    /** For a removed spec, whose lines are gone. */
    Topic atWholeFile() {
      return new Topic(question, key, Optional.empty(), Location.whole(spec.file()));
    }

    void add(String rule, boolean fails, String message, Evidence evidence) {
      String identity = String.join("\0", rule, Location.of(spec).path(), spec.name(), key);
      problems.add(
          new Problem(
              rule,
              fails,
              spec.name(),
              question,
              message,
              location,
              statement,
              evidence,
              identity));
    }
  }
}
