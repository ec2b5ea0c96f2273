package nojunk.model;

import static nojunk.model.PatternShapes.isSort;
import static nojunk.model.PatternShapes.sortAround;
import static nojunk.model.PatternShapes.symbolsOf;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;

/**
 * Sorts the axioms by shape, as hints for a term model. A wrong hint costs a model and never a
 * verdict, because every axiom is checked afterwards.
 */
final class Survey {

  /** Under the guards, the sort has a value that equals the term with itself for the variables. */
  record Cycle(
      ImmutableList<Pattern> guards, Pattern sort, Pattern term, Set<Pattern.Variable> self) {}

  private final ListMultimap<Symbol, Rule> typings = LinkedListMultimap.create();
  private final List<Law> equations = new ArrayList<>();
  private final List<Law> inclusions = new ArrayList<>();
  private final SetMultimap<Pattern, Pattern> alternatives = LinkedHashMultimap.create();
  private final Set<Pattern> sortNames = new HashSet<>();
  private final Set<Pattern> closedSorts = new HashSet<>();
  private final Set<Pattern> definedSorts = new HashSet<>();
  private final Set<Pattern> finalSorts = new HashSet<>();
  private final Set<Symbol> inFixpoints = new HashSet<>();
  private final List<Cycle> cycles = new ArrayList<>();
  private final Set<Symbol> unconfused = new HashSet<>();

  Survey(List<Axiom> axioms) {
    for (Axiom axiom : axioms) {
      for (Pattern part : Patterns.subpatterns(axiom.pattern())) {
        Patterns.inhabitedSort(part).map(Patterns::head).ifPresent(sortNames::add);
        if (part instanceof Pattern.Fixpoint) {
          inFixpoints.addAll(symbolsOf(part));
        }
      }
      for (Rule rule : Rule.of(axiom.pattern())) {
        noteConfusion(rule);
        if (rule.variables().stream().allMatch(ElementVar.class::isInstance)) {
          note(rule);
        }
      }
    }
  }

  private void note(Rule rule) {
    Pattern conclusion = rule.conclusion();
    Optional<Rule.Typing> typing = rule.typing();
    if (typing.isPresent() && Patterns.head(typing.get().term()) instanceof Symbol symbol) {
      typings.put(symbol, rule);
    }
    if (typing.isPresent()) {
      typing
          .get()
          .sort()
          .ifPresent(
              s -> inclusions.add(new Law(rule.guards(), Patterns.inh(s), typing.get().term())));
    } else if (conclusion instanceof Equals equals) {
      Law law = new Law(rule.guards(), equals.left(), equals.right());
      boolean flip = !isSort(law.left()) && isSort(law.right());
      noteEquation(flip ? law.flipped() : law);
    } else if (conclusion instanceof Subset subset) {
      inclusions.add(new Law(rule.guards(), subset.left(), subset.right()).flipped());
      if (!isSort(subset.right())) {
        Patterns.inhabitedSort(subset.left()).ifPresent(sort -> close(sort, subset.right()));
        rule.sortOf(subset.left()).ifPresent(sort -> close(sort, subset.right()));
      }
    } else if (conclusion instanceof Not not) {
      Pattern empty = not.operand() instanceof Pattern.Ceil ceil ? ceil.operand() : not.operand();
      noteEquation(new Law(rule.guards(), empty, Patterns.BOTTOM));
    } else {
      inclusions.add(new Law(rule.guards(), conclusion, Patterns.TOP));
    }
    noteCases(rule);
    noteCycle(rule);
  }

  /**
   * A sorted fixpoint cuts its body down to the very sort that it defines, which defines nothing.
   */
  private static Pattern without(Pattern sort, Pattern bound) {
    if (bound instanceof Pattern.Fixpoint) {
      return bound.map(body -> without(sort, body));
    }
    return Patterns.and(Patterns.conjuncts(bound).stream().filter(p -> !p.equals(sort)).toList());
  }

  /** The fixpoint with each part that is cut down to a sort, and recurs, taken as that sort. */
  private static Pattern flat(Pattern bound) {
    return bound instanceof Pattern.Fixpoint
        ? bound.map(body -> body instanceof Pattern.And ? body : body.map(Survey::flatPart))
        : bound;
  }

  private static Pattern flatPart(Pattern part) {
    boolean recurs = Variables.free(part).stream().anyMatch(Pattern.SetVar.class::isInstance);
    return recurs ? sortAround(part).orElseGet(() -> part.map(Survey::flatPart)) : part;
  }

  private void noteEquation(Law given) {
    Law law =
        isSort(given.left()) && !given.left().equals(given.right())
            ? new Law(given.guards(), given.left(), flat(without(given.left(), given.right())))
            : given;
    equations.add(law);
    Patterns.inhabitedSort(law.left())
        .ifPresent(
            sort -> {
              definedSorts.add(Patterns.head(sort));
              close(sort, law.right());
              if (law.right() instanceof Pattern.Nu) {
                finalSorts.add(Patterns.head(sort));
              }
            });
  }

  private void noteCycle(Rule rule) {
    if (!(rule.conclusion() instanceof Pattern.Exists exists)) {
      return;
    }
    ElementVar x = exists.variable();
    List<Pattern> facts = Patterns.conjuncts(exists.body());
    Optional<Pattern> sort = new Rule(ImmutableList.copyOf(facts), x).sortOf(x);
    for (Pattern fact : facts) {
      for (Pattern term : fact instanceof Equals ? valuesOf(x, fact) : List.<Pattern>of()) {
        if (sort.isPresent()
            && term instanceof App
            && Patterns.isTerm(term)
            && Variables.free(term).contains(x)) {
          cycles.add(new Cycle(rule.guards(), sort.get(), term, Set.of(x)));
        }
      }
    }
  }

  /** No junk, said by cases: forall x : S. x = a \/ exists y. x = b y. */
  private void noteCases(Rule rule) {
    List<Pattern> cases = Patterns.disjuncts(rule.conclusion());
    for (Pattern x : rule.variables()) {
      List<Pattern> values = valuesOf(x, rule.conclusion());
      boolean alone = rule.variables().size() == 1 && rule.guards().size() == 1;
      boolean law = rule.conclusion() instanceof Equals || rule.conclusion() instanceof Subset;
      if (alone && !law && cases.stream().noneMatch(option -> valuesOf(x, option).isEmpty())) {
        rule.sortOf(x).ifPresent(sort -> close(sort, Patterns.or(values)));
      }
    }
  }

  /** The patterns that the variable is said to equal or to be in. */
  private static List<Pattern> valuesOf(Pattern x, Pattern pattern) {
    if (pattern instanceof Pattern.Or
        || pattern instanceof Pattern.Exists
        || pattern instanceof Pattern.And) {
      return pattern.children().stream().flatMap(child -> valuesOf(x, child).stream()).toList();
    }
    int side = pattern.children().indexOf(x);
    return (pattern instanceof Equals && side >= 0) || (pattern instanceof Subset && side == 0)
        ? List.of(pattern.children().get(1 - side))
        : List.of();
  }

  private void close(Pattern sort, Pattern bound) {
    closedSorts.add(Patterns.head(sort));
    collectAlternatives(Patterns.head(sort), bound);
  }

  private void collectAlternatives(Pattern sort, Pattern pattern) {
    if (pattern instanceof App || pattern instanceof Symbol) {
      alternatives.put(sort, pattern);
    } else if (!Patterns.isPredicate(pattern)) {
      pattern.children().forEach(child -> collectAlternatives(sort, child));
    }
  }

  /** Injectivity and distinctness are asked of constructors. */
  private void noteConfusion(Rule rule) {
    List<Pattern> compared = new ArrayList<>();
    if (rule.conclusion() instanceof Equals equals
        && equals.children().stream().allMatch(ElementVar.class::isInstance)) {
      compared.addAll(rule.guards());
    } else if (rule.conclusion() instanceof Not not) {
      compared.add(not.operand());
    }
    for (Pattern comparison : compared) {
      if (comparison instanceof Equals || comparison instanceof Pattern.And) {
        for (Pattern side : comparison.children()) {
          if (Patterns.isTerm(side) && !isSort(side) && !Variables.free(side).isEmpty()) {
            unconfused.addAll(symbolsOf(side));
          }
        }
      }
    }
  }

  List<Rule> typingsOf(Symbol symbol) {
    return typings.get(symbol);
  }

  List<Rule> typings() {
    return typings.values().stream().toList();
  }

  List<Law> equations() {
    return equations;
  }

  List<Law> inclusions() {
    return inclusions;
  }

  /** Whether an axiom bounds the sort's inhabitants from above, for some of its parameters. */
  boolean isClosed(Pattern sort) {
    return closedSorts.contains(Patterns.head(sort));
  }

  /** Whether an equation gives the sort's inhabitants. */
  boolean isDefined(Pattern sort) {
    return definedSorts.contains(Patterns.head(sort));
  }

  /** Whether that equation is a greatest fixpoint. */
  boolean isFinal(Pattern sort) {
    return finalSorts.contains(Patterns.head(sort));
  }

  /** Whether the symbol, or an application of it, is used as a sort. */
  boolean namesSort(Symbol symbol) {
    return sortNames.contains(symbol);
  }

  boolean isInFixpoint(Symbol symbol) {
    return inFixpoints.contains(symbol);
  }

  List<Cycle> cycles() {
    return cycles;
  }

  boolean isUnconfused(Symbol symbol) {
    return unconfused.contains(symbol);
  }

  /** The symbols that the sort's bound is built from, those of sorts within it included. */
  Set<Symbol> generators(Pattern sort) {
    Set<Symbol> found = new LinkedHashSet<>();
    List<Pattern> sorts = new ArrayList<>(List.of(Patterns.head(sort)));
    for (int i = 0; i < sorts.size(); i++) {
      for (Pattern alternative : alternatives.get(sorts.get(i))) {
        Patterns.inhabitedSort(alternative)
            .map(Patterns::head)
            .filter(s -> !sorts.contains(s))
            .ifPresent(sorts::add);
        collectGenerators(alternative, found);
      }
    }
    return found;
  }

  Set<Symbol> generators() {
    Set<Symbol> found = new LinkedHashSet<>();
    alternatives.values().forEach(alternative -> collectGenerators(alternative, found));
    return found;
  }

  private static void collectGenerators(Pattern pattern, Set<Symbol> found) {
    if (pattern instanceof Symbol symbol) {
      found.add(symbol);
    } else if (pattern instanceof App && !isSort(pattern)) {
      pattern.children().forEach(child -> collectGenerators(child, found));
    }
  }
}
