package nojunk.solver;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.smt.Term;

/** Reads what solvers print for cores and values, and throws on anything else. */
final class SolverOutput {
  private final String text;
  private final Deque<Map<String, Term>> scopes = new ArrayDeque<>();
  private int position;

  private SolverOutput(String text) {
    this.text = text;
  }

  /** The names in the output of {@code get-unsat-core}; none in the empty string. */
  static ImmutableSet<String> core(String text) {
    if (text.isEmpty()) {
      return ImmutableSet.of();
    }
    SolverOutput output = new SolverOutput(text);
    ImmutableSet.Builder<String> names = ImmutableSet.builder();
    output.expect('(');
    while (!output.accept(')')) {
      names.add(output.symbol());
    }
    output.expectEnd();
    return names.build();
  }

  /** The output of {@code get-value} for the given constants, with each {@code let} expanded. */
  static ImmutableMap<String, Term> values(String text, List<String> constants) {
    if (constants.isEmpty()) {
      return ImmutableMap.of();
    }
    SolverOutput output = new SolverOutput(text);
    ImmutableMap.Builder<String, Term> values = ImmutableMap.builder();
    output.expect('(');
    for (String constant : constants) {
      output.expect('(');
      // The pairs come in the order asked. A defined constant may be echoed as its definition.
      output.term();
      values.put(constant, output.term());
      output.expect(')');
    }
    output.expect(')');
    output.expectEnd();
    return values.buildKeepingLast();
  }

  private Term term() {
    if (!accept('(')) {
      return constant(symbol());
    }
    String head = symbol();
    if (head.equals("let")) {
      return let();
    }
    List<Term> arguments = new ArrayList<>();
    while (!accept(')')) {
      arguments.add(term());
    }
    boolean sortAnnotation = head.equals("as") && arguments.size() == 2;
    return sortAnnotation ? arguments.get(0) : new Term.Call(head, arguments);
  }

  private Term constant(String name) {
    for (Map<String, Term> scope : scopes) {
      Term bound = scope.get(name);
      if (bound != null) {
        return bound;
      }
    }
    return new Term.Call(name, List.of());
  }

  private Term let() {
    Map<String, Term> bindings = new HashMap<>();
    expect('(');
    while (!accept(')')) {
      expect('(');
      bindings.put(symbol(), term());
      expect(')');
    }
    scopes.push(bindings);
    Term body = term();
    scopes.pop();
    expect(')');
    return body;
  }

  private String symbol() {
    boolean quoted = accept('|');
    int start = position;
    String delimiters = quoted ? "|" : "() \t\r\n\"";
    while (position < text.length() && delimiters.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String symbol = text.substring(start, position);
    if (symbol.isEmpty() || (quoted && !accept('|'))) {
      throw unexpected();
    }
    return symbol;
  }

  private boolean accept(char expected) {
    skipBlanks();
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char expected) {
    if (!accept(expected)) {
      throw unexpected();
    }
  }

  private void expectEnd() {
    skipBlanks();
    if (position < text.length()) {
      throw unexpected();
    }
  }

  private void skipBlanks() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private IllegalStateException unexpected() {
    return new IllegalStateException("unexpected solver output at " + position + ": " + text);
  }
}
