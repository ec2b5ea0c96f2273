package nojunk.check;

/** Whether a claim holds in every model of its theory. */
public sealed interface Entailment {
  /** It follows from the core. */
  record Proved(Core core) implements Entailment {}

  /** It fails in this model of the theory. */
  record Refuted(Model model) implements Entailment {}

  /** The theory is inconsistent, so everything follows from it. */
  record Vacuous() implements Entailment {}

  /** Neither a proof nor a countermodel was found. */
  record Unknown(Undecided why) implements Entailment {}
}
