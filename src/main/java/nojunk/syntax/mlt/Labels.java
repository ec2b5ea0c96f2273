package nojunk.syntax.mlt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps the names of a spec's own axioms and claims distinct. */
final class Labels {
  private final String spec;
  private final ErrorLog errors;
  private final Set<String> written = new HashSet<>();
  private final Map<String, Token> taken = new HashMap<>();
  private final Map<Integer, Integer> unlabelledOnLine = new HashMap<>();

  Labels(SpecSyntax syntax, ErrorLog errors) {
    this.spec = syntax.name().value();
    this.errors = errors;
    for (Declaration declaration : syntax.declarations()) {
      if (declaration instanceof Declaration.Statement statement) {
        statement.label().ifPresent(label -> written.add(label.value()));
      }
    }
  }

  /** Its label, or else {@code Spec:line}, numbered from the second on a line. */
  String of(Declaration.Statement statement) {
    if (statement.label().isPresent()) {
      Token label = statement.label().get();
      return take(label.value(), label, "rename one");
    }
    int line = statement.keyword().line();
    String name;
    do {
      int ordinal = unlabelledOnLine.merge(line, 1, Integer::sum);
      name = spec + ":" + line + (ordinal == 1 ? "" : "." + ordinal);
    } while (written.contains(name));
    return name;
  }

  /** The name of an axiom that declaring the symbol implies. */
  String implied(Token symbol, String suffix) {
    return take(
        symbol.value() + "." + suffix,
        symbol,
        "declaring " + symbol.quoted() + " here gives it again, so remove one of the two");
  }

  private String take(String label, Token place, String advice) {
    Token earlier = taken.putIfAbsent(label, place);
    if (earlier != null) {
      errors.add(
          place,
          "the label [" + label + "] is already used on line " + earlier.line() + "; " + advice);
    }
    return label;
  }
}
