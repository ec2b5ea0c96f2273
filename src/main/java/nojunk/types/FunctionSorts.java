package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Slot;

/**
 * Sorts for the values of function-valued fields. They serve the checks of definitions and stand in
 * no axiom, where {@link #forall} spells them out. Each is a symbol for its labellings, applied to
 * the variables of the positions and then to the sort of the labels.
 */
public final class FunctionSorts {
  /**
   * The parts of one such sort.
   *
   * @param entries the number of positions, if its values are tables
   */
  public record Parts(Pattern positions, Pattern labels, OptionalInt entries) {}

  private final Labellings labellings;
  private final Map<Pattern, Pattern> declared = new HashMap<>();

  FunctionSorts(Catalogue catalogue) {
    labellings = new Labellings(catalogue, new Constructions(catalogue, Form.CONSTRUCTORS));
  }

  /** The sort of the slot's values, whether or not they are functions. */
  Pattern of(Slot slot) {
    if (slot.domains().isEmpty()) {
      return slot.sort();
    }
    Domain domain = slot.domains().get(0);
    // No name in a spec has a bracket, so the symbol is new.
    Symbol symbol = new Symbol("[" + Labellings.name(domain) + "]");
    declared.putIfAbsent(symbol, domain.declared());
    return new Pattern.App(Patterns.apply(symbol, domain.arguments()), of(slot.applied()));
  }

  /** Whether it is the symbol of such a sort. */
  public boolean isHead(Pattern pattern) {
    return declared.containsKey(pattern);
  }

  /** Empty for any other sort. */
  public Optional<Parts> parts(Pattern sort) {
    return domain(sort)
        .map(
            it ->
                new Parts(
                    it.sort(),
                    ((Pattern.App) sort).argument(),
                    labellings.positions(it).stream().mapToInt(List::size).findFirst()));
  }

  private Optional<Domain> domain(Pattern sort) {
    Pattern positions = declared.get(Patterns.head(sort));
    if (positions == null) {
      return Optional.empty();
    }
    Map<ElementVar, Pattern> values = new HashMap<>();
    Iterator<Pattern> arguments = Patterns.arguments(sort).iterator();
    Variables.free(positions).forEach(it -> values.put((ElementVar) it, arguments.next()));
    return Optional.of(Domain.of(positions).substitute(values));
  }

  /**
   * The body for all values of any sort. Functions are those of the constructor's typing: tables of
   * new variables, or labellings with a guard.
   */
  public Pattern forall(ElementVar variable, Pattern sort, Pattern body) {
    ImmutableList.Builder<Domain> domains = ImmutableList.builder();
    Pattern labels = sort;
    for (Optional<Domain> next = domain(labels); next.isPresent(); next = domain(labels)) {
      domains.add(next.get());
      labels = ((Pattern.App) labels).argument();
    }
    Slot slot = new Slot(new ElementVar("f"), Optional.empty(), domains.build(), labels);
    if (slot.domains().isEmpty()) {
      return Patterns.forall(variable, sort, body);
    }
    Values values = new Values(labellings, Patterns.and(body, sort));
    Pattern value = values.spelt(slot, values::typed);
    return values.context().forall(Variables.substitute(body, variable, value));
  }
}
