package nojunk.check;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** How to read a file. Immutable: start from {@link #defaults} and derive what you need. */
public final class ReadOptions {
  private final TypeForm form;
  private final KoreReading koreReading;
  private final AxiomChoice axioms;
  private final UnaryOperator<Path> locator;

  private ReadOptions(
      TypeForm form, KoreReading koreReading, AxiomChoice axioms, UnaryOperator<Path> locator) {
    this.form = form;
    this.koreReading = koreReading;
    this.axioms = axioms;
    this.locator = locator;
  }

  /** Types with constructors, all of Kore as K intends it, and each file read from its own path. */
  public static ReadOptions defaults() {
    return new ReadOptions(
        TypeForm.CONSTRUCTORS, KoreReading.INTENDED, AxiomChoice.ALL, UnaryOperator.identity());
  }

  public ReadOptions withForm(TypeForm form) {
    return new ReadOptions(form, koreReading, axioms, locator);
  }

  public ReadOptions withKoreReading(KoreReading koreReading) {
    return new ReadOptions(form, koreReading, axioms, locator);
  }

  public ReadOptions withAxioms(AxiomChoice axioms) {
    return new ReadOptions(form, koreReading, axioms, locator);
  }

  /**
   * Reads each file, included ones too, from the path that the locator gives for it, such as a copy
   * from another revision. Findings and errors keep the original path.
   */
  public ReadOptions withLocator(UnaryOperator<Path> locator) {
    return new ReadOptions(form, koreReading, axioms, locator);
  }

  /** Names the options that shape a theory. The wording may change. */
  @Override
  public String toString() {
    return "ReadOptions{form=" + form + ", koreReading=" + koreReading + ", axioms=" + axioms + "}";
  }

  TypeForm form() {
    return form;
  }

  KoreReading koreReading() {
    return koreReading;
  }

  AxiomChoice axioms() {
    return axioms;
  }

  UnaryOperator<Path> locator() {
    return locator;
  }
}
