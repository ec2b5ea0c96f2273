package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nojunk.logic.Abbreviation;
import nojunk.logic.Arities;
import nojunk.logic.Axiom;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.model.Attempt;
import nojunk.model.Description;
import nojunk.syntax.mlt.MltPrinter;

/** Turns the checker's own values into those of the public API. */
final class Presentation {
  private Presentation() {}

  static Statement statement(String name, Origin origin) {
    return new Statement(
        name,
        origin.spec(),
        origin.file(),
        origin.line(),
        origin.column(),
        origin.lastLine(),
        origin.text(),
        origin.source());
  }

  static ImmutableList<Statement> statements(List<Axiom> axioms) {
    return axioms.stream().map(a -> statement(a.name(), a.origin())).collect(toImmutableList());
  }

  static Model model(Attempt.Found found, List<Abbreviation> abbreviations) {
    return model(found, abbreviations, false);
  }

  static Entailment entailment(
      Outcome outcome, Function<Outcome.Entailed, Core> core, List<Abbreviation> abbreviations) {
    if (outcome instanceof Outcome.Entailed proof) {
      return new Entailment.Proved(core.apply(proof));
    } else if (outcome instanceof Outcome.Satisfied satisfied) {
      return new Entailment.Refuted(model(satisfied.model(), abbreviations, true));
    }
    return new Entailment.Unknown(((Outcome.Open) outcome).why());
  }

  private static Model model(Attempt.Found found, List<Abbreviation> abbreviations, boolean drawn) {
    Folding folding = new Folding(abbreviations);
    Description description = found.description().get();
    List<Description.Fact> facts =
        description.facts().stream()
            .map(
                fact ->
                    new Description.Fact(
                        folding.fold(fact.left()), folding.fold(fact.right()), fact.otherwise()))
            .toList();
    Map<String, Pattern> values =
        ImmutableMap.copyOf(Maps.transformValues(description.values(), folding::fold));
    return new Model(
        found.definitional()
            ? "definitional"
            : found.finite().isPresent() ? "finite-model" : "term-model",
        found
            .finite()
            .map(m -> "a finite model of " + m.size() + (m.size() == 1 ? " element" : " elements"))
            .orElse(found.definitional() ? "the standard model of the types" : "a term model"),
        facts.stream()
            .filter(fact -> !fact.left().equals(fact.right()))
            .map(Presentation::fact)
            .distinct()
            .collect(toImmutableList()),
        description.emptySorts().stream().map(Symbol::name).collect(toImmutableList()),
        ImmutableMap.copyOf(Maps.transformValues(values, Presentation::value)),
        drawn ? drawing(values, facts) : Drawing.NONE);
  }

  private static Drawing drawing(Map<String, Pattern> values, List<Description.Fact> facts) {
    return new Drawing(
        ImmutableMap.copyOf(Maps.transformValues(values, ValueGraph::of)),
        facts.stream()
            .filter(fact -> !fact.otherwise() && Patterns.head(fact.left()) instanceof Symbol)
            // That an element is named after a call is still a row of that symbol.
            .filter(fact -> fact.left() instanceof Pattern.App || !fact.left().equals(fact.right()))
            .map(
                fact ->
                    new Drawing.Row(
                        value(Patterns.head(fact.left())),
                        values(Patterns.arguments(fact.left())),
                        values(Patterns.disjuncts(fact.right()))))
            .distinct()
            .collect(toImmutableList()));
  }

  private static ImmutableList<String> values(List<Pattern> patterns) {
    return patterns.stream().map(Presentation::value).collect(toImmutableList());
  }

  private static String fact(Description.Fact fact) {
    if (fact.left() instanceof Pattern.Subset member) {
      String element = value(member.left());
      return (element.startsWith("let ") ? "(" + element + ")" : element)
          + " in "
          + value(member.right());
    }
    return value(fact.left())
        + " = "
        + value(fact.right())
        + (fact.otherwise() ? " otherwise" : "");
  }

  /** The term, with a {@code let} for each cyclic value in it. */
  private static String value(Pattern pattern) {
    Map<Pattern, Symbol> cycles = new LinkedHashMap<>();
    Map<Symbol, Pattern> equations = new LinkedHashMap<>();
    Set<Symbol> taken = new HashSet<>(new Arities(List.of(pattern)).symbols());
    String body = MltPrinter.print(named(pattern, cycles, equations, taken));
    return equations.entrySet().stream()
            .map(e -> "let " + e.getKey().name() + " = " + MltPrinter.print(e.getValue()) + " in ")
            .collect(Collectors.joining())
        + body;
  }

  private static Pattern named(
      Pattern pattern,
      Map<Pattern, Symbol> cycles,
      Map<Symbol, Pattern> equations,
      Set<Symbol> taken) {
    if (!(pattern instanceof Pattern.Nu cycle)) {
      return pattern.map(child -> named(child, cycles, equations, taken));
    }
    Symbol name = cycles.get(cycle);
    if (name == null) {
      name = new Symbol("s");
      for (int i = 1; !taken.add(name); i++) {
        name = new Symbol("s" + i);
      }
      cycles.put(cycle, name);
      Pattern unfolded = Variables.substitute(cycle.body(), cycle.variable(), name);
      equations.put(name, named(unfolded, cycles, equations, taken));
    }
    return name;
  }
}
