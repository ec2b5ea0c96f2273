package nojunk.model.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.model.Unsupported;
import nojunk.smt.Term;

/**
 * A term model guessed from a definition. It is a model of those sentences that {@link #validate}
 * returns, and nothing is promised of the others. Threads may share one. Deep patterns need a deep
 * stack, as they do to be read.
 */
public final class SortedModel {
  private static final int NAMES_SHOWN = 5;
  private static final int SORTS_TRIED = 4;

  /** A model, or else the reason that there is none. */
  public record Built(Optional<SortedModel> model, String reason) {}

  private final Outline outline;

  private SortedModel(Outline outline) {
    this.outline = outline;
  }

  /** One model guessed from the definition, or nothing with the reason. */
  public static Built build(Definition definition) {
    Outline outline = new Outline(definition);
    try {
      Population population = new Population(outline);
      outline.sorts().stream().filter(outline::isUniform).forEach(population::owners);
      return new Built(Optional.of(new SortedModel(outline)), "");
    } catch (Unsupported unsupported) {
      return new Built(Optional.empty(), String.valueOf(unsupported.getMessage()));
    }
  }

  /** Those of the sentences that were shown to hold in it. Those it cannot handle are absent. */
  public ImmutableSet<Sentence> validate(List<Sentence> sentences, Oracle oracle) {
    return Validation.run(new Interpretation(outline), sentences, oracle);
  }

  /**
   * Values of the claim's free and outer variables, if the claim was shown to fail in it. Sorts and
   * symbols that the definition lacks are given a meaning too. Of a true claim that needs
   * induction, the oracle is asked until it gives up.
   */
  public Optional<ImmutableMap<String, Formula>> refute(Sentence claim, Oracle oracle) {
    try {
      return claim
          .formula()
          .flatMap(
              it ->
                  instances(it).stream()
                      .flatMap(
                          sorts ->
                              Refutation.find(new Interpretation(outline), it, sorts, oracle)
                                  .stream())
                      .findFirst());
    } catch (Unsupported | Term.TooLarge outOfReach) {
      return Optional.empty();
    }
  }

  /**
   * A claim about all sorts fails if it does at a declared one. Where none is declared without
   * parameters, one is made up. A sort that only predicates have makes no difference.
   */
  private List<Map<Sort, Sort>> instances(Formula claim) {
    Set<Sort> parameters = ImmutableSet.copyOf(Formulas.parameters(claim));
    List<Sort> ground = outline.sorts().stream().filter(Sort::isGround).toList();
    if (ground.isEmpty()) {
      return List.of(Maps.toMap(parameters, it -> Sort.named(it.name())));
    }
    boolean matters =
        parameters.size() > 1
            || (parameters.size() == 1
                && Formulas.free(claim).stream().anyMatch(it -> !it.sort().isGround()));
    return ground.stream()
        .limit(matters ? SORTS_TRIED : 1)
        .<Map<Sort, Sort>>map(sort -> Maps.toMap(parameters, it -> sort))
        .toList();
  }

  /** A few lines that tell a K user what the model is. */
  public ImmutableList<String> describe() {
    Population population = new Population(outline);
    Recursion recursion = new Recursion(outline);
    List<Sort> sorts = outline.sorts();
    List<Op> symbols = outline.symbols();
    ImmutableList.Builder<String> lines = ImmutableList.builder();
    lines.add(
        outline.subsorts().upper().isEmpty()
            ? "each sort holds the finite terms of its constructors"
            : "each sort holds the finite terms of its constructors, and its subsorts");
    line("the integers", sorts, outline::isInteger).ifPresent(lines::add);
    line("true and false", sorts, outline::isBoolean).ifPresent(lines::add);
    line("an element for each token", sorts, outline::hasTokens).ifPresent(lines::add);
    line("two spare elements, #0 and #1", sorts, population::hasSpares).ifPresent(lines::add);
    line("the meaning of their hooks", symbols, it -> outline.hook(it).isPresent())
        .ifPresent(lines::add);
    line("the least overload that fits", symbols, it -> !outline.smaller(it).isEmpty())
        .ifPresent(lines::add);
    line("joins in a flat semilattice, not real collections", symbols, outline::isSemilattice)
        .ifPresent(lines::add);
    line(
            "the first equation that applies",
            symbols,
            it -> outline.isProgrammed(it) && recursion.terminates(it))
        .ifPresent(lines::add);
    return lines.add("any other call gives one fixed element, and any state steps to any").build();
  }

  private static <T> Optional<String> line(String meaning, List<T> all, Predicate<T> test) {
    List<String> names = all.stream().filter(test).map(Object::toString).toList();
    int more = names.size() - NAMES_SHOWN;
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(shown + (more > 0 ? " and " + more + " more" : "") + ": " + meaning);
  }
}
