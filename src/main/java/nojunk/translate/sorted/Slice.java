package nojunk.translate.sorted;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.translate.sorted.Assertions.Assertion;

/**
 * Some of a theory's axioms as a script, with the structural axioms of their symbols. Every model
 * of the theory gives a model of the script, so its {@code unsat} is one of the whole, and its
 * {@code sat} means nothing.
 */
public final class Slice {

  private final AxiomIndex index;
  private final Universe universe;
  private final FormulaEncoder encoder;
  private final Assertions assertions;
  private final Set<String> goal = new LinkedHashSet<>();

  public Slice(AxiomIndex index) {
    this.index = index;
    universe = new Universe(index);
    encoder = new FormulaEncoder(index, universe);
    assertions = new Assertions(universe, encoder);
  }

  public Slice with(Collection<Instance> instances) {
    instances.forEach(assertions::instance);
    return this;
  }

  public Slice withAll(Collection<Law> laws) {
    laws.forEach(assertions::universal);
    return this;
  }

  /**
   * Assumes that the law fails at the instance. Its {@code unsat} is a proof of the law only if the
   * instance gives no values and the law has no set variable.
   */
  public Slice denying(Instance instance) {
    int before = assertions.all().size();
    assertions.counterexample(instance);
    assertions.all().stream().skip(before).forEach(assertion -> goal.add(assertion.name()));
    return this;
  }

  /** Assumes that the conditions of these equations hold. That is for a {@link #sketch} only. */
  public Slice applying(Collection<Instance> instances) {
    instances.forEach(assertions::conditions);
    return this;
  }

  /** The name of the constant that stands for the variable. */
  public String constant(Formula.Var variable) {
    return ((Term.Call) universe.constant(variable)).function();
  }

  /** Adds the structural axioms. Call it once, last. */
  public Slice closed() {
    new Structure(index, universe, encoder, assertions).state();
    return this;
  }

  /** The names of all assertions. */
  public ImmutableSet<String> names() {
    return assertions.all().stream().map(Assertion::name).collect(ImmutableSet.toImmutableSet());
  }

  /** The script with just the named assertions. */
  public Script script(Set<String> names) {
    List<Command> commands = universe.preamble(true);
    for (Assertion assertion : named(names)) {
      commands.add(new Command.AssertNamed(assertion.name(), assertion.formula()));
    }
    return Script.of(commands);
  }

  /** A script with few quantifiers or none, whose model may hint at values. */
  public Script sketch() {
    List<Command> commands = universe.preamble(false);
    assertions.all().forEach(assertion -> commands.add(new Command.Assert(assertion.formula())));
    return Script.of(commands);
  }

  /** Whether a denied law is among the named assertions. */
  public boolean needsGoal(Set<String> names) {
    return names.stream().anyMatch(goal::contains);
  }

  /**
   * The sentences that the named assertions follow from, a denied one included. Tags rest on each
   * pair of the symbols that have them.
   */
  public Set<Sentence> support(Set<String> names) {
    Set<Sentence> support = new LinkedHashSet<>();
    List<Op> tagged = new ArrayList<>();
    for (Assertion assertion : named(names)) {
      support.addAll(assertion.support());
      Optional<Op> op = assertion.tagged();
      if (op.isPresent()) {
        tagged.stream()
            .filter(other -> other.range().equals(op.get().range()))
            .forEach(other -> support.addAll(Structure.apart(index, op.get(), other)));
        tagged.add(op.get());
      }
    }
    return support;
  }

  private List<Assertion> named(Set<String> names) {
    return assertions.all().stream().filter(assertion -> names.contains(assertion.name())).toList();
  }
}
