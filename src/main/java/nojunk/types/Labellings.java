package nojunk.types;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/**
 * The functions out of a sort of positions, as the values of fields.
 *
 * <p>Over finitely many positions they are the tables, all of which exist. Otherwise they are a
 * sort of their own, with at least the constant functions. Either way extensionality speaks only of
 * the labellings of that one sort, and never equates functions on a larger one.
 */
final class Labellings {
  /** A finite sort with more values is treated as an infinite one. */
  private static final int MAX_POSITIONS = 64;

  private final Catalogue catalogue;
  private final Constructions constructions;

  Labellings(Catalogue catalogue, Constructions constructions) {
    this.constructions = constructions;
    this.catalogue = catalogue;
  }

  /** The positions, if they are few enough for tables. */
  Optional<List<Pattern>> positions(Domain domain) {
    return values(domain.declared());
  }

  /** All the values of a small sort that is made of constructors alone. */
  private Optional<List<Pattern>> values(Pattern sort) {
    Optional<DataType> type = catalogue.typeOf(sort);
    if (type.isEmpty()) {
      return Optional.empty();
    }
    List<Pattern> values = new ArrayList<>();
    for (DataType.Alternative alternative : catalogue.alternatives(sort)) {
      List<List<Pattern>> fields = new ArrayList<>();
      long count = 1;
      for (DataType.Slot slot : alternative.slots()) {
        boolean plain =
            slot.domains().isEmpty() && !catalogue.instancesIn(slot.sort()).contains(sort);
        Optional<List<Pattern>> field = plain ? values(slot.sort()) : Optional.empty();
        count *= field.map(List::size).orElse(0);
        if (field.isEmpty() || count > MAX_POSITIONS) {
          return Optional.empty();
        }
        fields.add(field.get());
      }
      Lists.cartesianProduct(fields)
          .forEach(given -> values.add(constructions.build(type.get(), alternative, given)));
    }
    return values.size() > MAX_POSITIONS ? Optional.empty() : Optional.of(values);
  }

  Pattern table(Domain domain, List<? extends Pattern> values) {
    return Patterns.apply(new Symbol(name(domain) + ".table"), values);
  }

  /** The labelling that gives the value everywhere. There must be a position, or a table. */
  Pattern constant(Domain domain, Pattern value) {
    return positions(domain)
        .map(all -> table(domain, Collections.nCopies(all.size(), value)))
        .orElseGet(() -> new App(helper(domain, "const"), value));
  }

  /** The labellings, by the domains in turn, with members of the set. */
  Pattern into(List<Domain> domains, Pattern set) {
    if (domains.isEmpty()) {
      return set;
    }
    Domain domain = domains.get(0);
    Pattern values = into(domains.subList(1, domains.size()), set);
    if (positions(domain).isPresent()) {
      return constant(domain, values);
    }
    ElementVar f = Variables.fresh("f", domain.sort(), values);
    return new Context().add(f, guards(f, domain, values)).exists(f);
  }

  /** That f labels the domain, which has no tables, with members of the set. */
  List<Pattern> guards(ElementVar f, Domain domain, Pattern set) {
    ElementVar i = Variables.fresh("i", f, domain.sort(), set);
    return List.of(
        new Subset(f, all(domain)),
        Patterns.forall(i, domain.sort(), new Subset(new App(f, i), set)));
  }

  /** The labellings of a domain that has no tables. */
  Pattern all(Domain domain) {
    return Patterns.inh(helper(domain, "Labelling"));
  }

  private static Pattern helper(Domain domain, String part) {
    return Patterns.apply(new Symbol(name(domain) + "." + part), domain.arguments());
  }

  static String name(Domain domain) {
    return spelt(Variables.canonical(domain.declared()));
  }

  private static String spelt(Pattern term) {
    Pattern head = Patterns.head(term);
    String name = head instanceof Symbol symbol ? symbol.name() : ((Pattern.Variable) head).name();
    return head.equals(term)
        ? name.replace('#', '_')
        : Patterns.arguments(term).stream()
            .map(Labellings::spelt)
            .collect(Collectors.joining(" ", "(" + spelt(head) + " ", ")"));
  }

  void state(Domain domain, DataType user, Output output) {
    String name = name(domain);
    Fresh fresh = new Fresh(domain.sort());
    Optional<List<Pattern>> positions = positions(domain);
    if (positions.isPresent()) {
      Context context = new Context();
      List<ElementVar> values = new ArrayList<>();
      while (values.size() < positions.get().size()) {
        values.add(fresh.element("x" + (values.size() + 1)));
        context.add(values.get(values.size() - 1), List.of());
      }
      Pattern table = table(domain, values);
      List<Pattern> laws = new ArrayList<>(List.of(Patterns.single(table)));
      for (int i = 0; i < values.size(); i++) {
        laws.add(new Equals(new App(table, positions.get().get(i)), values.get(i)));
      }
      output.axiom(user, name + ".Labellings", context.forall(Patterns.and(laws)));
      return;
    }
    Context outer = new Context();
    Variables.free(domain.sort()).forEach(variable -> outer.add((ElementVar) variable, List.of()));
    Pattern sort = helper(domain, "Labelling");
    ElementVar f = fresh.element("f");
    ElementVar g = fresh.element("g");
    ElementVar i = fresh.element("i");
    ElementVar x = fresh.element("x");
    Pattern functional = Patterns.single(new App(f, i));
    output.axiom(
        user,
        name + ".Labelling.Functional",
        outer.forall(new Context().add(f, sort).add(i, domain.sort()).forall(functional)));
    Pattern constant = constant(domain, x);
    Pattern inhabited = new Pattern.Ceil(Patterns.inh(domain.sort()));
    output.axiom(
        user,
        name + ".Labellings",
        outer.forall(
            Patterns.and(
                new Pattern.Forall(x, new Implies(inhabited, Patterns.hasSort(constant, sort))),
                new Pattern.Forall(
                    x, Patterns.forall(i, domain.sort(), new Equals(new App(constant, i), x))),
                new Implies(
                    new Pattern.Not(inhabited), Patterns.hasSort(helper(domain, "empty"), sort)))));
    Pattern agree = Patterns.forall(i, domain.sort(), new Equals(new App(f, i), new App(g, i)));
    output.axiom(
        user,
        name + ".Extensionality",
        outer.forall(
            new Context().add(f, sort).add(g, sort).forall(new Implies(agree, new Equals(f, g)))));
  }
}
