package nojunk.logic.recognise;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Labellings.Arrow;
import nojunk.logic.recognise.Labellings.Labelling;
import nojunk.logic.recognise.Roles.Kind;

/**
 * The laws of labellings that hold in the {@link StandardModel}.
 *
 * <p>There a labelling is a node with a subterm at each position, and applying it to a position
 * gives that subterm. Each sort of labellings has its own nodes. If the positions hold no labelling
 * it has all such nodes. Otherwise it has just the constant ones, so that the carrier is a set.
 */
final class StandardLabellings {
  /** Recursion at growing arguments reaches ever more sorts. */
  private static final int MAX_REACHED = 2_000;

  private static final int MAX_TERM = 400;

  private final Shapes shapes;
  private final Roles roles;
  private final Set<Axiom> own = new HashSet<>();
  private final Map<Labelling, Pattern> constants = new HashMap<>();
  private final Map<Labelling, Pattern> stated = new HashMap<>();

  /** Gives their symbols roles. */
  StandardLabellings(Shapes shapes, Roles roles) {
    this.shapes = shapes;
    this.roles = roles;
    for (Labelling labelling : shapes.labellings().all()) {
      roles.give(Patterns.head(labelling.sort()), Kind.LABELLING, labelling.parameters().size());
      roles.giveAll(labelling.positions(), Kind.SORT);
    }
    if (!shapes.labellings().all().isEmpty()) {
      shapes.laws().stream().map(Law::axiom).distinct().forEach(this::read);
    }
  }

  private void read(Axiom axiom) {
    Set<Pattern> symbols = symbols(axiom.pattern());
    for (Labelling it : shapes.labellings().all()) {
      if (!symbols.contains(Patterns.head(it.sort()))) {
        continue;
      }
      Pattern functional = it.functional().pattern();
      List<Pattern> others = List.copyOf(Sets.difference(symbols, symbols(functional)));
      if (Terms.areAlike(axiom.pattern(), functional) || says(axiom, it, extensionality(it))) {
        own.add(axiom);
      } else if (others.size() == 2) {
        readConstants(axiom, it, others.get(0), others.get(1));
        readConstants(axiom, it, others.get(1), others.get(0));
      }
    }
  }

  private static Set<Pattern> symbols(Pattern pattern) {
    Set<Pattern> symbols = new LinkedHashSet<>(Patterns.subpatterns(pattern));
    symbols.removeIf(part -> !(part instanceof Symbol));
    return symbols;
  }

  private static boolean says(Axiom axiom, Labelling labelling, Pattern body) {
    Pattern closed = body;
    for (ElementVar parameter : Lists.reverse(labelling.parameters())) {
      closed = new Forall(parameter, closed);
    }
    return Terms.areAlike(axiom.pattern(), closed);
  }

  private static Pattern extensionality(Labelling it) {
    ElementVar f = Variables.fresh("f", it.sort());
    ElementVar g = Variables.fresh("g", it.sort());
    ElementVar i = Variables.fresh("i", it.sort());
    Pattern agree =
        Patterns.forall(
            i, it.positions(), new Equals(new Pattern.App(f, i), new Pattern.App(g, i)));
    return Patterns.forall(
        f, it.sort(), Patterns.forall(g, it.sort(), new Implies(agree, new Equals(f, g))));
  }

  /** That there is a labelling for each constant, or one of no positions. */
  private void readConstants(Axiom axiom, Labelling it, Pattern constant, Pattern empty) {
    ElementVar x = Variables.fresh("x", it.sort());
    ElementVar i = Variables.fresh("i", it.sort());
    Pattern function = Patterns.apply(constant, it.parameters());
    Pattern term = new Pattern.App(function, x);
    Pattern inhabited = new Ceil(Patterns.inh(it.positions()));
    Pattern law =
        Patterns.and(
            new Forall(x, new Implies(inhabited, Patterns.hasSort(term, it.sort()))),
            new Forall(
                x, Patterns.forall(i, it.positions(), new Equals(new Pattern.App(term, i), x))),
            new Implies(
                new Not(inhabited),
                Patterns.hasSort(Patterns.apply(empty, it.parameters()), it.sort())));
    if (!says(axiom, it, law)) {
      return;
    }
    // Two imported specs may each state the law.
    Pattern first = stated.putIfAbsent(it, law);
    if (first == null) {
      constants.put(it, function);
      roles.give(constant, Kind.LABELLING, it.parameters().size() + 1);
      roles.give(empty, Kind.LABELLING, it.parameters().size());
    }
    if (first == null || first.equals(law)) {
      own.add(axiom);
    }
  }

  /** Whether the law is part of an axiom of a sort of labellings. */
  boolean owns(Law law) {
    return !own.isEmpty() && own.contains(law.axiom());
  }

  /** Whether the law gives an entry of a table whose positions are different values. */
  boolean isEntry(Law law) {
    return shapes
        .tables()
        .readBy(law, shapes.notations())
        .filter(it -> roles.has(it.symbol(), Kind.CONSTRUCTOR, it.positions().size()))
        .map(it -> it.positions().stream().map(shapes.notations()::fold).toList())
        .filter(all -> Set.copyOf(all).size() == all.size())
        .filter(all -> all.stream().allMatch(it -> roles.builds(it, Set.of(Kind.CONSTRUCTOR))))
        .isPresent();
  }

  /** The label, if the term is a constant labelling of the arrow's positions. */
  Optional<Pattern> constantLabel(Pattern term, Arrow arrow) {
    Pattern constant = constants.get(arrow.labelling());
    Map<ElementVar, Pattern> instance = new HashMap<>();
    return constant != null
            && term instanceof Pattern.App app
            && Terms.match(arrow.labelling().positions(), arrow.positions(), instance)
            && Terms.match(constant, app.function(), instance)
        ? Optional.of(app.argument())
        : Optional.empty();
  }

  /**
   * Whether no positions within the sort's values hold a labelling. Then it does not recur left of
   * an arrow, where it might have no fixpoint.
   */
  boolean hasPlainPositions(Pattern sort) {
    return shapes.labellings().all().isEmpty()
        || allArrows(sort, outer -> allArrows(outer.positions(), inner -> false));
  }

  private boolean allArrows(Pattern root, Predicate<Arrow> test) {
    List<Pattern> reached = new ArrayList<>(List.of(root));
    Set<Pattern> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      Pattern sort = reached.get(i);
      Optional<Arrow> arrow = shapes.labellings().arrow(sort);
      if (i > MAX_REACHED
          || Patterns.subpatterns(sort).size() > MAX_TERM
          || arrow.filter(test.negate()).isPresent()) {
        return false;
      }
      arrow.map(Arrow::labels).filter(seen::add).ifPresent(reached::add);
      shapes.families().of(sort).stream()
          .flatMap(it -> it.family().fields(sort).stream())
          .filter(seen::add)
          .forEach(reached::add);
    }
    return true;
  }
}
