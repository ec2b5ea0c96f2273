package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Prelude;
import nojunk.logic.Theory;
import nojunk.logic.Variables;
import nojunk.syntax.Pasted;

/**
 * A theory as one spec could state it, without the prelude. Its symbols and free variables have
 * distinct legal names, and its labels differ.
 */
public record StandaloneSpec(
    String name,
    ImmutableList<Symbol> symbols,
    ImmutableList<Variable> variables,
    ImmutableList<Axiom> axioms,
    ImmutableList<Claim> claims) {

  /** With principles, those follow the claims. What the user named keeps its name if it can. */
  public static StandaloneSpec of(Theory theory, boolean withPrinciples) {
    List<Axiom> axioms =
        theory.axioms().stream().filter(axiom -> axiom.kind() != Axiom.Kind.PRELUDE).toList();
    List<Claim> claims = theory.goals(withPrinciples);
    List<Pattern> patterns = new ArrayList<>();
    axioms.forEach(axiom -> patterns.add(axiom.pattern()));
    claims.forEach(claim -> patterns.add(claim.pattern()));
    Names names = new Names(theory.symbols(), patterns);
    List<String> labels = new ArrayList<>();
    claims.forEach(claim -> labels.add(legalLabel(claim.name())));
    axioms.forEach(axiom -> labels.add(legalLabel(axiom.name())));
    List<String> distinct = distinct(labels);
    ImmutableList.Builder<Claim> newClaims = ImmutableList.builder();
    ImmutableList.Builder<Axiom> newAxioms = ImmutableList.builder();
    int next = 0;
    for (Claim claim : claims) {
      Pattern pattern = names.applyTo(claim.pattern());
      newClaims.add(
          new Claim(distinct.get(next++), pattern, claim.expectsRefutation(), claim.origin()));
    }
    for (Axiom axiom : axioms) {
      Pattern pattern = names.applyTo(axiom.pattern());
      newAxioms.add(new Axiom(distinct.get(next++), pattern, axiom.kind(), axiom.origin()));
    }
    return new StandaloneSpec(
        legalName(theory.name()),
        names.symbols.values().stream()
            .filter(symbol -> !Prelude.SYMBOLS.contains(symbol))
            .collect(toImmutableList()),
        ImmutableList.copyOf(names.variables.values()),
        newAxioms.build(),
        newClaims.build());
  }

  /**
   * A label from another language may be blank, span lines or have brackets that do not pair up.
   */
  private static String legalLabel(String label) {
    String line = CharMatcher.whitespace().trimAndCollapseFrom(Pasted.tidy(label), ' ');
    int depth = 0;
    for (int i = 0; i < line.length() && depth >= 0; i++) {
      depth += line.charAt(i) == '[' ? 1 : line.charAt(i) == ']' ? -1 : 0;
    }
    int close = line.indexOf(']');
    // Half the reach leaves room for the number of a repetition.
    boolean readsBack =
        close < 0 || (depth == 0 && line.length() - close < Lexer.PAIRING_REACH / 2);
    return line.isEmpty() ? "_" : readsBack ? line : line.replace('[', '(').replace(']', ')');
  }

  private static String legalName(String hint) {
    String name =
        Pasted.tidy(hint)
            .codePoints()
            .mapToObj(Character::toString)
            .map(letter -> Lexer.isName("_" + letter) ? letter : "_")
            .collect(Collectors.joining());
    return Lexer.isName(name) ? name : "_" + name;
  }

  /** Numbers each repetition. Imported specs may use the same label. */
  private static List<String> distinct(List<String> labels) {
    Set<String> taken = new HashSet<>(labels);
    Set<String> seen = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    for (String label : labels) {
      String name = label;
      if (!seen.add(label)) {
        for (int i = 2; !taken.add(name); i++) {
          name = label + " (" + i + ")";
        }
      }
      distinct.add(name);
    }
    return distinct;
  }

  /** The new name of each symbol and free variable. */
  private static final class Names {
    private final Set<String> taken = new HashSet<>();
    private final Map<Symbol, Symbol> symbols = new LinkedHashMap<>();
    private final Map<Variable, Variable> variables = new LinkedHashMap<>();

    Names(List<Symbol> declared, List<Pattern> patterns) {
      declared.stream().map(Symbol::name).filter(Lexer::isName).forEach(taken::add);
      for (Pattern pattern : patterns) {
        for (Variable variable : Variables.free(pattern)) {
          variables.computeIfAbsent(variable, old -> old.renamed(fresh(old.name())));
        }
      }
      for (Symbol symbol : declared) {
        symbols.put(
            symbol, Lexer.isName(symbol.name()) ? symbol : new Symbol(fresh(symbol.name())));
      }
    }

    private String fresh(String hint) {
      String name = legalName(hint);
      while (!taken.add(name)) {
        name += "'";
      }
      return name;
    }

    Pattern applyTo(Pattern pattern) {
      Map<Variable, Variable> changed = new HashMap<>(variables);
      changed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
      return withSymbols(Variables.substitute(pattern, changed));
    }

    private Pattern withSymbols(Pattern pattern) {
      return pattern instanceof Symbol symbol
          ? symbols.getOrDefault(symbol, symbol)
          : pattern.map(this::withSymbols);
    }
  }
}
